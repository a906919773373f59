# The libraries as a host program meets them.
