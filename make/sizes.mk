.PHONY: runtime-sizes

# Counts what is copied into an SDK, comments and blank lines included.
runtime-sizes:
	@echo go $$(cat $(filter-out %_test.go,$(wildcard runtime/go/*.go)) | wc -l)
	@echo java $$(find runtime/java/src/main -name '*.java' -exec cat {} + | wc -l)
	@echo python $$(cat runtime/python/rop/*.py | wc -l)
	@echo typescript $$(cat runtime/typescript/src/*.ts | wc -l)
	@echo php $$(find runtime/php/src -name '*.php' -exec cat {} + | wc -l)
