libcore_la_SOURCES += \
	src/texture/feature/cache.h \
	src/texture/feature/edge.c src/texture/feature/edge.h \
	src/texture/feature/evaluate.c src/texture/feature/evaluate.h \
	src/texture/feature/language.c src/texture/feature/language.h \
	src/texture/feature/layer.c src/texture/feature/layer.h \
	src/texture/feature/named.c \
	src/texture/feature/outline.c src/texture/feature/outline.h \
	src/texture/feature/pairing_heap.c src/texture/feature/pairing_heap.h \
	src/texture/feature/profile_motifs.c src/texture/feature/profile_motifs.h \
	src/texture/feature/sample.c src/texture/feature/sample.h \
	src/texture/feature/sample_motifs.c \
	src/texture/feature/sample_network.c \
	src/texture/feature/sample_profile.c \
	src/texture/feature/size_pruning.c src/texture/feature/size_pruning.h \
	src/texture/feature/threshold.c src/texture/feature/threshold.h
