# The commands batch, watch and merge.
