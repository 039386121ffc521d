# PHP and its tools are Debian's. Guzzle, Monolog, Symfony and the PSR packages are needed only by tests.
PHP_SOURCES := runtime/php conformance/drivers/php bench/clients/php generator/publish/testdata/partner/php \
	generator/backend/php/testdata/partner

.PHONY: tools-php lint-php test-php

tools-php:
	@make/debian-install.sh php=php-cli composer=composer phpcs=php-codesniffer phpmd=phpmd phpunit=phpunit
	@make/debian-install.sh $$(php runtime/php/tools/missing.php)

lint-php: tools-php
	phpcs -q -s --standard=PSR12 --extensions=php $(PHP_SOURCES)
	@# PHPMD can't parse an enum case named List.
	phpmd runtime/php/src text runtime/php/phpmd.xml --exclude '*/Kind.php'
	php runtime/php/tools/check.php 'Ropgen\Rop' runtime/php/src

test-php: tools-php
	phpunit --configuration runtime/php/phpunit.xml
