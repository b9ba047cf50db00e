# The top level only.
stop: null
