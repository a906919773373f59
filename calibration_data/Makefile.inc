nobase_dist_pkgdata_DATA += \
	calibration_data/instruments/example.xml \
	calibration_data/recompute.py \
	calibration_data/softgauges/features.xml \
	calibration_data/softgauges/field.xml \
	calibration_data/softgauges/imperfections.xml \
	calibration_data/softgauges/operators.xml \
	calibration_data/softgauges/profiles.xml \
	calibration_data/softgauges/standards.xml \
	calibration_data/softgauges/steps.xml
