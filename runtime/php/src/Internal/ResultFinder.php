<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\Kind;
use Ropgen\Rop\Method;
use Ropgen\Rop\ReplyRules;
use Ropgen\Rop\Type;

/**
 * Finds the result in a parsed reply, and refuses a failure in a foreign form, which would read as an empty success.
 *
 * @internal
 */
final class ResultFinder
{
    private readonly ?ReplyPath $result;
    private readonly ?ReplyPath $status;

    public function __construct(private readonly JsonReader $json, private readonly ReplyRules $rules)
    {
        $this->result = ReplyPath::of($rules->result, $rules);
        $this->status = ReplyPath::of($rules->status, $rules);
    }

    /**
     * Takes a reply that is no gateway error.
     *
     * @throws ValueFault
     */
    public function find(Method $method, mixed $document): mixed
    {
        if ($this->status !== null && $this->status->findText($document) === null) {
            throw new ValueFault("has no {$this->rules->status} to say whether the call succeeded");
        }
        // Simplified JSON has no envelope, but may have a field that is named like one.
        $place = $this->result?->find($document, static fn (string $name): bool => $method->result?->hasField($name)
            && !str_ends_with(strtr($method->name, '.', '_') . '_response', $name));
        if ($place !== null && \count($place) === 2) {
            return $place[1];
        }
        if ($this->status !== null) {
            return $place === null ? $document : $this->absent($method->result, $place[0]);
        }
        if ($method->result === null && self::reportsFailure($document)) {
            throw new ValueFault("reports a failure in a form that this SDK doesn't know");
        }
        if ($method->result !== null && $this->isForeign($method->result, $document)) {
            throw new ValueFault("has no field of the result, and may be a failure in a form this SDK doesn't know");
        }

        return $document;
    }

    /** Returns the null that a success with no result stands for, unless the result seems to be elsewhere. */
    private function absent(?Type $type, mixed $holder): mixed
    {
        $rules = $this->rules;
        $own = [$rules->status, $rules->code, $rules->message, $rules->subCode, $rules->subMessage, $rules->requestId];
        foreach ($type === null ? [] : self::members($holder) as $name => $value) {
            $hasParts = (\is_array($value) || $value instanceof \stdClass) && (array) $value !== [];
            if ($hasParts || ($type->hasField($name) && !\in_array($name, $own, true))) {
                throw new ValueFault("has no $rules->result, but has what may be the result elsewhere");
            }
        }

        return null;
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
            $isStatus = preg_match('/^(?:code|msg|message|success)$|err/D', Text::lower($name)) === 1;
            $isSuspect = $isSuspect || $isStatus || $value instanceof \stdClass;
        }

        return $isSuspect;
    }

    /** Asks for plain evidence, since a method with no result may answer with any status. */
    private static function reportsFailure(mixed $root): bool
    {
        $isError = static fn (string $name, mixed $value): bool => $value instanceof \stdClass
            && (array) $value !== []
            && preg_match('/(?:^|_)err(?:ors?)?(?:$|_)/D', Text::lower($name)) === 1;
        foreach (self::members($root) as $name => $value) {
            $isSuccessFlag = \in_array(Text::lower($name), ['success', 'successful'], true);
            if ($isError($name, $value) || ($isSuccessFlag && ($value === false || $value === 'false'))) {
                return true;
            }
        }

        return $root instanceof XmlNode && $isError($root->name, $root->generic());
    }

    /** @return \Generator<string, mixed> Generic values by their names, which may repeat. */
    private static function members(mixed $node): \Generator
    {
        $isElement = $node instanceof XmlNode && !$node->isNil;
        $plain = $isElement ? $node->attributes : ($node instanceof \stdClass ? (array) $node : []);
        foreach ($plain as $name => $value) {
            yield "$name" => $value;
        }
        foreach ($isElement ? $node->children : [] as $child) {
            yield $child->name => $child->generic();
        }
    }
}
