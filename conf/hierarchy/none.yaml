# No hierarchy: keep only the method's own cover.
stop: null
