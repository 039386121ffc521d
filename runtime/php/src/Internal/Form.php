<?php

declare(strict_types=1);

namespace Ropgen\Rop\Internal;

use Ropgen\Rop\Field;
use Ropgen\Rop\Format;
use Ropgen\Rop\Kind;
use Ropgen\Rop\Profile;
use Ropgen\Rop\Type;
use Ropgen\Rop\Upload;

/**
 * A call's values, turned into parameters once. Every attempt signs and sends the same text.
 *
 * @internal
 */
final class Form
{
    private const MAX_INDEXED_ITEMS = 256;

    /** Matches an item that Rop would drop, split or trim if it were joined with commas. */
    private const UNJOINABLE = '/^$|,|^[\x00-\x20]|[\x00-\x20]$/D';

    /** @var array<array-key, string> */
    public array $params = [];

    /** @var array<array-key, Upload> */
    public array $files = [];

    /** @var array<array-key, true> The names that the signature leaves out. */
    public array $unsigned = [];

    /** @var array<array-key, true> The names whose text goes into JSON without quotes. */
    public array $unquoted = [];

    private readonly Profile $profile;
    private ?JsonWriter $json = null;

    /** @throws ValueFault */
    public function __construct(private readonly Call $call)
    {
        $this->profile = $call->profile;
        $rules = $call->profile->request;
        foreach ($call->method->params as $index => $field) {
            $value = $call->values[$index];
            $before = \count($this->params);
            try {
                if ($value !== null && $field->type->isScalar && !$rules->isJson) {
                    $this->add($field->name, ScalarWriter::text($call->calendar, $field->type, $value));
                } elseif ($value !== null) {
                    $this->addEncoded($field, $value);
                } elseif ($field->nullable && $rules->packs($field->name)) {
                    $this->addJson($field->name, 'null');
                }
            } catch (ValueFault $fault) {
                throw $fault->inField($field->name);
            }
            if ($field->unsigned && !$rules->packs($field->name)) {
                $this->unsigned[$field->name] = true;
            }
            // A value that was left out for being blank counts as missing.
            if (\count($this->params) === $before && $this->profile->omitBlank && !$value instanceof Upload) {
                $value = null;
            }
            if ($call->settings->checks && ($value === null ? $field->required : $field->type->needsChecks)) {
                Checker::field($field, $value);
            }
        }
        foreach ($call->settings->extra?->reveal() ?? [] as $name => $value) {
            try {
                $this->add(Text::valid("$name"), ScalarWriter::generic($value));
            } catch (ValueFault $fault) {
                throw $fault->inField("$name");
            }
        }
        if ($rules->pack !== '') {
            $this->pack();
        }
    }

    /** @return array<string, mixed> */
    public function __debugInfo(): array
    {
        return ['names' => array_keys($this->params)];
    }

    /** Adds a value that is more than plain text: a file, a member of a JSON body, an object, a list or a map. */
    private function addEncoded(Field $field, mixed $value): void
    {
        $type = $field->type;
        if ($type->kind === Kind::File) {
            $this->add($field->name, $this->upload($value));
        } elseif ($this->profile->request->isJson) {
            $this->addJson(Text::valid($field->name), $this->json($type, $value, 0));
        } elseif ($type->kind !== Kind::Object) {
            $this->addIndexed($field->name, $type, $value, 0);
        } elseif ($this->call->settings->format === Format::Xml && !$this->profile->nestedAsJson) {
            $this->add($field->name, (new XmlWriter($this->call->calendar))->element($field->xmlName, $type, $value));
        } else {
            $this->add($field->name, $this->json($type, $value, 0));
        }
    }

    private function add(string $name, string|Upload $value): void
    {
        // A blank value is kept inside the packed JSON, even where the gateway takes no blank parameter.
        $isBlank = $this->profile->omitBlank && \is_string($value) && Text::isBlank($value);
        if ($isBlank && !$this->profile->request->packs($name)) {
            return;
        }
        if (isset($this->params[$name]) || isset($this->files[$name])) {
            throw new ValueFault('would be sent twice');
        }
        if (\is_string($value)) {
            $this->params[$name] = $value;
        } else {
            $this->files[$name] = $value;
        }
    }

    /** Adds a member of a JSON object as the text that is signed, which for a string has no quotes. */
    private function addJson(string $name, string $json): void
    {
        $this->add($name, $json[0] === '"' ? json_decode($json) : $json);
        if ($json[0] !== '"') {
            $this->unquoted[$name] = true;
        }
    }

    /** Replaces the parameters, except the unpacked ones, with one that holds them as JSON and is signed whole. */
    private function pack(): void
    {
        $rules = $this->profile->request;
        $packed = array_diff_key($this->params, array_flip($rules->unpacked));
        $json = JsonWriter::parameters($packed, $this->unquoted);
        $this->params = array_diff_key($this->params, $packed);
        $this->unquoted = array_diff_key($this->unquoted, $packed);
        $this->add($rules->pack, $rules->packEncoded ? str_replace('%20', '+', rawurlencode($json)) : $json);
    }

    /** Adds a value under its name, or its parts under names such as lines[0].sku. */
    private function addIndexed(string $name, Type $type, mixed $value, int $depth): void
    {
        if ($type->kind === Kind::Object) {
            self::checkDot($name, isInKey: false);
            Nested::fields($type, $value, $depth, function (Field $field, mixed $member) use ($name, $depth): void {
                $this->addIndexed("$name.$field->name", $field->type, $member, $depth + 1);
            });
        } elseif ($type->kind === Kind::List && $type->item->isScalar) {
            $this->addScalarList($name, $type, $value, $depth);
        } elseif ($type->item !== null && !$this->profile->nestedAsJson) {
            $this->addParts($name, $type, $value, $depth);
        } elseif (Nested::resolve($type, $value)->item !== null) {
            $this->add($name, $this->json($type, $value, $depth));
        } else {
            $this->add($name, ScalarWriter::text($this->call->calendar, $type, $value));
        }
    }

    private function addScalarList(string $name, Type $type, mixed $list, int $depth): void
    {
        if ($this->profile->request->listsAsJson) {
            $this->add($name, $this->json($type, $list, $depth));

            return;
        }
        $texts = Nested::parts($type, $list, 0, function (mixed $item) use ($type): string {
            $text = ScalarWriter::text($this->call->calendar, $type->item, $item);

            return $this->profile->nestedAsJson && str_contains($text, ',')
                ? throw new ValueFault('holds a comma, where the gateway would split it')
                : $text;
        });
        if ($this->profile->nestedAsJson || preg_grep(self::UNJOINABLE, $texts) === []) {
            $this->add($name, implode(',', $texts));
        } else {
            $this->addParts($name, $type, $list, $depth);
        }
    }

    /** Adds each item of a list or value of a map under name[key]. */
    private function addParts(string $name, Type $type, mixed $values, int $depth): void
    {
        $length = $type->kind === Kind::List && \is_array($values) ? \count($values) : 0;
        if ($length > self::MAX_INDEXED_ITEMS) {
            throw new ValueFault('has more than the ' . self::MAX_INDEXED_ITEMS . ' items that the gateway can take');
        }
        Nested::parts($type, $values, $depth, function (mixed $part, string $key) use ($name, $type, $depth, $length) {
            if (str_contains($key, ']')) {
                throw new ValueFault('has ] in its key, where the gateway would cut it');
            }
            if (strspn($key, '\'"') > 0 && $key[0] === $key[-1]) {
                throw new ValueFault('has quotes around its key, which the gateway would strip');
            }
            for ($at = strpos($key, '.'); $at !== false; $at = strpos($key, '.', $at + 1)) {
                self::checkDot($name . '[' . substr($key, 0, $at), isInKey: true);
            }
            $before = \count($this->params);
            $this->addIndexed("{$name}[$key]", $type->item, $part, $depth + 1);
            // Rop fills a gap in a list with an empty item, but only if a later item follows.
            if (\count($this->params) === $before && ($type->kind === Kind::Map || (int) $key === $length - 1)) {
                throw new ValueFault('is empty, so the gateway would not see it');
            }
        });
    }

    /** Rop takes a dot for part of a key when an odd number of brackets, of either kind, comes before it. */
    private static function checkDot(string $before, bool $isInKey): void
    {
        if (((substr_count($before, '[') + substr_count($before, ']')) % 2 === 1) !== $isInKey) {
            throw new ValueFault('has [ in a key, after which the gateway would misread a dot');
        }
    }

    private function json(Type $type, mixed $value, int $depth): string
    {
        $isJson = $this->profile->request->isJson;
        $this->json ??= new JsonWriter($this->call->calendar, $this->profile->nestedAsJson || $isJson, sorted: $isJson);

        return $this->json->write($type, $value, $depth);
    }

    private function upload(mixed $file): Upload
    {
        if (!$file instanceof Upload) {
            throw ValueFault::expected('an Upload', $file);
        }
        if (!$this->profile->multipartFiles && ($file->type === '' || str_contains(Text::valid($file->type), '@'))) {
            throw new ValueFault('needs a file type such as png, with no @ in it');
        }

        return $file;
    }
}
