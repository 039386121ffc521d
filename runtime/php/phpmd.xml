<?xml version="1.0" encoding="UTF-8"?>
<ruleset name="runtime" xmlns="http://pmd.sf.net/ruleset/1.0.0">
    <description>The rules that find faults, as opposed to matters of taste.</description>
    <rule ref="rulesets/cleancode.xml/UndefinedVariable"/>
    <rule ref="rulesets/cleancode.xml/DuplicatedArrayKey"/>
    <rule ref="rulesets/cleancode.xml/ErrorControlOperator"/>
    <rule ref="rulesets/design.xml/DevelopmentCodeFragment"/>
    <rule ref="rulesets/unusedcode.xml/UnusedLocalVariable"/>
    <rule ref="rulesets/unusedcode.xml/UnusedPrivateField"/>
</ruleset>
