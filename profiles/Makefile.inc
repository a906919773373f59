nobase_dist_pkgdata_DATA += \
	profiles/additive.xml \
	profiles/anodised-aluminium.xml \
	profiles/general.xml \
	profiles/grinding-wheel.xml \
	profiles/honed-liner.xml \
	profiles/porosity.xml \
	profiles/recipe.xsd \
	profiles/sealing-face.xml \
	profiles/surfalize.xml
