libcore_la_SOURCES += \
	src/map/synth/anodised.c \
	src/map/synth/artefacts.c src/map/synth/artefacts.h \
	src/map/synth/blemishes.c \
	src/map/synth/domes.c \
	src/map/synth/forms.c \
	src/map/synth/grinding_wheel.c \
	src/map/synth/honed.c \
	src/map/synth/kinds.h \
	src/map/synth/random.h \
	src/map/synth/random_fields.c \
	src/map/synth/sites.c src/map/synth/sites.h \
	src/map/synth/spikes.c \
	src/map/synth/synth.c src/map/synth/synth.h \
	src/map/synth/two_process.c \
	src/map/synth/waves.c
