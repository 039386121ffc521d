# A client alone, which is all that ropgen writes.
generator:
  features:
    disable_all: true
    enable: [paths/client]
