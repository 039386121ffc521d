.PHONY: runtime-sizes

# Prints the lines of code of each runtime in the sample's SDK, and fails above a ceiling.
runtime-sizes:
	@go test -count=1 -v ./generator -run '^TestRuntimesStayUnderTheirCeilings$$|^TestWebhooksAreSmall'
