<?xml version="1.0" encoding="UTF-8"?>
<phpunit bootstrap="tests/bootstrap.php" cacheResult="false" failOnRisky="true" failOnWarning="true"
         convertDeprecationsToExceptions="true">
    <testsuite name="runtime">
        <directory>tests</directory>
    </testsuite>
    <php>
        <ini name="zend.exception_ignore_args" value="0"/>
    </php>
</phpunit>
