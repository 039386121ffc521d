<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\Kind;
use Ropgen\Rop\Method;
use Ropgen\Rop\Type;

/**
 * Finds the result in a parsed reply, and refuses a failure in a foreign form, which would read as an empty success.
 *
 * @internal
 */
final class ResultFinder
{
    private const SUFFIX = '_response';

    public function __construct(private readonly JsonReader $json, private readonly bool $enveloped)
    {
    }

    /** @throws ValueFault */
    public function find(Method $method, mixed $document): mixed
    {
        if ($this->enveloped && $document instanceof XmlNode && str_ends_with($document->name, self::SUFFIX)) {
            return $document;
        }
        $envelopes = $this->enveloped && $document instanceof \stdClass ? self::envelopes($method, $document) : [];
        if (\count($envelopes) === 1) {
            return $envelopes[0];
        }
        if ($method->result === null && self::reportsFailure($document)) {
            throw new ValueFault("reports a failure in a form that this SDK doesn't know");
        }
        if ($method->result !== null && $this->isForeign($method->result, $document)) {
            throw new ValueFault("has no field of the result, and may be a failure in a form this SDK doesn't know");
        }

        return $document;
    }

    /** @return list<mixed> */
    private static function envelopes(Method $method, \stdClass $document): array
    {
        $found = [];
        foreach ((array) $document as $name => $value) {
            if (!str_ends_with("$name", self::SUFFIX) || $name === 'error_response') {
                continue;
            }
            $isMethods = str_ends_with(strtr($method->name, '.', '_') . self::SUFFIX, $name);
            if ($isMethods || !$method->result?->hasField($name)) {
                $found[] = $value;
            }
        }

        return $found;
    }

    private function isForeign(Type $type, mixed $node): bool
    {
        if ($type->item?->class !== null && $type->kind === Kind::List && $node instanceof \stdClass) {
            $items = $this->json->items($type->item, $node);

            return array_filter($items, fn (mixed $item): bool => $this->isForeign($type->item, $item)) !== [];
        }
        $isElement = $node instanceof XmlNode && !$node->isNil;
        if ($type->class === null || !($isElement || $node instanceof \stdClass || $node === [])) {
            return false;
        }
        $members = $isElement ? [] : (array) $node;
        $isSuspect = false;
        foreach ($type->fields() as $field) {
            if ($isElement ? $node->holds($field) : \array_key_exists($field->name, $members)) {
                return false;
            }
            $isSuspect = $isSuspect || $field->required;
        }
        foreach (self::members($node) as $name => $value) {
            $isStatus = preg_match('/^(?:code|msg|message|success)$|err/D', $name) === 1;
            $isSuspect = $isSuspect || $isStatus || $value instanceof \stdClass;
        }

        return $isSuspect;
    }

    /** Asks for plain evidence, since a method with no result may answer with any status. */
    private static function reportsFailure(mixed $root): bool
    {
        $isError = static fn (string $name, mixed $value): bool => $value instanceof \stdClass
            && (array) $value !== []
            && preg_match('/(?:^|_)err(?:ors?)?(?:$|_)/D', $name) === 1;
        foreach (self::members($root) as $name => $value) {
            $isFalse = $value === false || $value === 'false';
            if ($isError($name, $value) || ($isFalse && ($name === 'success' || $name === 'successful'))) {
                return true;
            }
        }

        return $root instanceof XmlNode && $isError(Text::lower($root->name), $root->generic());
    }

    /** @return \Generator<string, mixed> Generic values by their names in lower case, which may repeat. */
    private static function members(mixed $node): \Generator
    {
        $isElement = $node instanceof XmlNode && !$node->isNil;
        $plain = $isElement ? $node->attributes : ($node instanceof \stdClass ? (array) $node : []);
        foreach ($plain as $name => $value) {
            yield Text::lower("$name") => $value;
        }
        foreach ($isElement ? $node->children : [] as $child) {
            yield Text::lower($child->name) => $child->generic();
        }
    }
}
