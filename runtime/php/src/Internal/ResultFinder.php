<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\Kind;
use Ropgen\Rop\Type;

/**
 * Finds the result in a parsed reply that is no gateway error.
 *
 * Unknown fields are ignored, so a failure in an unknown form, or a result at another depth than the spec says,
 * would read as a success with nothing set. This class turns such a reply into a fault.
 *
 * @internal
 */
final class ResultFinder
{
    /** @throws ValueFault */
    public static function find(Call $call, mixed $root): mixed
    {
        $rules = $call->profile->reply;
        $type = $call->method->result;
        if ($rules->status !== '' && ReplyPath::status($rules, $rules->status, $root) === null) {
            throw new ValueFault("has no $rules->status to say whether the call succeeded");
        }
        // The envelope is the node that holds the result and shows that the call succeeded. A status shows that too.
        $envelope = $rules->status === '' ? null : $root;
        $result = $root;
        if ($rules->result !== '') {
            // TOP's simplified JSON has no envelope, but may have a field that is named like one.
            $isField = static fn (string $name): bool => $type?->hasField($name)
                && !str_ends_with(strtr($call->method->name, '.', '_') . '_response', $name);
            $found = ReplyPath::find($rules, $rules->result, $root, $isField);
            if (\count($found) === 2) {
                [$envelope, $result] = $found;
            } elseif ($envelope !== null) {
                return $type !== null && self::mayHoldResult($call, $found[0])
                    ? throw new ValueFault("has no $rules->result, but has what may be the result elsewhere")
                    : null;
            }
        }
        if ($type === null && $envelope === null && self::reportsFailure($root)) {
            throw new ValueFault("reports a failure in a form that this SDK doesn't know");
        }
        if ($type !== null && self::isSomethingElse($call, $type, $result, $envelope)) {
            throw new ValueFault(
                "has none of the result's fields, so it may be a failure in an unknown form, "
                . 'or have its result at another depth than the spec says'
            );
        }

        return $result;
    }

    /** Tells whether a node has none of the type's fields, and there is a sign that it is not just an empty result. */
    private static function isSomethingElse(Call $call, Type $type, mixed $node, mixed $envelope): bool
    {
        if ($type->kind === Kind::List && $type->item->class !== null && $node instanceof \stdClass) {
            $isOther = static fn (mixed $item): bool => self::isSomethingElse($call, $type->item, $item, $envelope);

            return array_filter(JsonReader::items($call->profile, $type->item, $node), $isOther) !== [];
        }
        if ($type->class === null || !self::lacksEveryField($type, $node)) {
            return false;
        }
        $hasRequired = \in_array(true, array_column($type->fields(), 'required'), true);
        if ($envelope === null) {
            return $hasRequired || self::any($node, self::isSuspicious(...));
        }
        // The call succeeded, so there is a fault only if something in the result would be lost.
        $expectsMore = $hasRequired || self::any($envelope, static fn ($name) => self::isResultField($call, $name));

        return $type->fields() !== [] && self::any($node, static fn (string $name, mixed $value): bool =>
            !self::isMetadata($call, $name)
            && !($name === 'success' && ReplyPath::text($value) === 'true')
            && ($expectsMore || self::isSuspicious($name, $value)));
    }

    /** A node that is no object at all is left for the readers to report. */
    private static function lacksEveryField(Type $type, mixed $node): bool
    {
        if (!$node instanceof \stdClass) {
            return $node === [] || ($node instanceof XmlNode && !$node->isNil && !$node->hasFieldOf($type));
        }
        foreach ($type->fields() as $field) {
            if (\property_exists($node, $field->name)) {
                return false;
            }
        }

        return true;
    }

    private static function mayHoldResult(Call $call, mixed $node): bool
    {
        return self::any($node, static fn ($key, $value) => self::hasParts($value) || self::isResultField($call, $key));
    }

    private static function isResultField(Call $call, string $name): bool
    {
        return $call->method->result->hasField($name) && !self::isMetadata($call, $name);
    }

    /** Tells whether a name is that of the status, or of a part of a failure. */
    private static function isMetadata(Call $call, string $name): bool
    {
        $rules = $call->profile->reply;
        $keys = "$rules->status|$rules->code|$rules->message|$rules->subCode|$rules->subMessage|$rules->requestId";

        return \in_array($name, explode('|', $keys), true);
    }

    /** Tells whether an unknown member could be a failure's status, or could hold the real result. */
    private static function isSuspicious(string $name, mixed $value): bool
    {
        $isFullObject = static fn (mixed $item): bool => $item instanceof \stdClass && self::hasParts($item);

        return $value instanceof \stdClass
            || preg_match('/^(?:code|msg|message|success)$|err/D', Text::lower($name)) === 1
            || (\is_array($value) && array_filter($value, $isFullObject) !== []);
    }

    /** A method with no result may answer with any status, so only an error object or a false success flag counts. */
    private static function reportsFailure(mixed $root): bool
    {
        $isFailure = static fn (string $name, mixed $value): bool => $value instanceof \stdClass
            ? self::hasParts($value) && preg_match('/(?:^|_)err(?:ors?)?(?:$|_)/D', Text::lower($name)) === 1
            : \in_array(Text::lower($name), ['success', 'successful'], true) && ReplyPath::text($value) === 'false';

        return self::any($root, $isFailure) || ($root instanceof XmlNode && $isFailure($root->name, $root->generic()));
    }

    private static function hasParts(mixed $value): bool
    {
        return (\is_array($value) || $value instanceof \stdClass) && (array) $value !== [];
    }

    /** @param \Closure(string, mixed): bool $test Is given each member's name and generic value. */
    private static function any(mixed $node, \Closure $test): bool
    {
        $members = $node instanceof XmlNode ? $node->members() : ($node instanceof \stdClass ? (array) $node : []);
        foreach ($members as $name => $member) {
            // Each of several XML elements with one name is tested by itself.
            foreach ($node instanceof XmlNode && \is_array($member) ? $member : [$member] as $value) {
                if ($test("$name", XmlNode::toGeneric($value))) {
                    return true;
                }
            }
        }

        return false;
    }
}
