nobase_dist_pkgdata_DATA += \
	reports/everything.xml \
	reports/full.xml \
	reports/labels-de.xml \
	reports/labels.xml \
	reports/lot.xml \
	reports/summary.xml
