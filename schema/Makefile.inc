# Written by make_schemas.py; `make manual` runs it.
nobase_dist_pkgdata_DATA += \
	schema/change-tree.schema.json \
	schema/error.schema.json \
	schema/info.schema.json \
	schema/instrument.schema.json \
	schema/lot.schema.json \
	schema/network-summary.schema.json \
	schema/network.schema.json \
	schema/pruning-curve.schema.json \
	schema/refinements.schema.json \
	schema/result.schema.json \
	schema/run.schema.json \
	schema/verification.schema.json \
	schema/workpiece.schema.json
