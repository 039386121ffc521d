compat: bb0b4a7
