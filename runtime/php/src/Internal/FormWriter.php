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
 * Turns a call's values into parameters.
 *
 * @internal
 */
final class FormWriter
{
    private const MAX_INDEXED_ITEMS = 256;

    /** An item that Rop would drop, split or trim if it were joined with commas. */
    private const UNJOINABLE = '/^$|,|^[\x00-\x20]|[\x00-\x20]$/D';

    private readonly ScalarWriter $scalars;
    private ?JsonWriter $json = null;
    private ?XmlWriter $xml = null;

    public function __construct(
        private readonly Profile $profile,
        private readonly Format $format,
        private readonly bool $checks,
        Calendar $calendar,
    ) {
        $this->scalars = new ScalarWriter($calendar);
    }

    /** @throws ValueFault */
    public function write(Call $call): Form
    {
        $form = new Form();
        $rules = $this->profile->request;
        $isJson = $rules->isJson;
        $omitsBlank = $form->omitsBlank = $this->profile->omitBlank && $rules->pack === '';
        foreach ($call->method->params as $index => $field) {
            $value = $call->values[$index];
            if ($value !== null) {
                $before = $omitsBlank ? \count($form->params) + \count($form->files) : 0;
                try {
                    if ($isJson && $field->type->kind !== Kind::File) {
                        $this->addMember($form, $field, $value);
                    } elseif ($field->type->isScalar) {
                        $form->add($field->name, $this->scalars->text($field->type, $value));
                    } else {
                        $this->addComposite($form, $field, $value);
                    }
                } catch (ValueFault $fault) {
                    throw $fault->inField($field->name);
                }
                if ($field->unsigned) {
                    $form->unsigned[$field->name] = true;
                }
                if ($omitsBlank && \count($form->params) + \count($form->files) === $before) {
                    $value = null;
                }
            }
            if ($this->checks && ($value === null ? $field->required : $field->type->needsChecks)) {
                Checker::field($field, $value);
            }
        }
        foreach ($call->settings->extra?->reveal() ?? [] as $name => $value) {
            try {
                $form->add(Text::valid("$name"), ScalarWriter::generic($value));
            } catch (ValueFault $fault) {
                throw $fault->inField("$name");
            }
        }

        return $rules->pack === '' ? $form : $this->packed($form);
    }

    /** Adds the text that a form would have, and notes whether JSON has it without quotes. */
    private function addMember(Form $form, Field $field, mixed $value): void
    {
        $json = $this->json($field->type, $value, 0);
        $form->add(Text::valid($field->name), $json[0] === '"' ? json_decode($json) : $json);
        if ($json[0] !== '"') {
            $form->bare[$field->name] = true;
        }
    }

    private function packed(Form $members): Form
    {
        $rules = $this->profile->request;
        $json = JsonWriter::parameters($members->params, $members->bare);
        $form = new Form();
        $form->files = $members->files;
        $form->add($rules->pack, $rules->packEncoded ? str_replace('%20', '+', rawurlencode($json)) : $json);

        return $form;
    }

    private function addComposite(Form $form, Field $field, mixed $value): void
    {
        $type = $field->type;
        if ($type->kind === Kind::File) {
            $form->add($field->name, $this->upload($value));
        } elseif ($type->kind === Kind::Object && $this->format === Format::Xml && !$this->profile->nestedAsJson) {
            $this->xml ??= new XmlWriter($this->scalars);
            $form->add($field->name, $this->xml->element($field->xmlName, $type, $value));
        } elseif ($type->kind === Kind::Any || ($type->kind === Kind::List && $type->item->isScalar)) {
            $this->spread($form, $field->name, $type, $value, 0);
        } elseif ($type->kind === Kind::Object || $this->profile->nestedAsJson) {
            $form->add($field->name, $this->json($type, $value, 0));
        } else {
            $this->spread($form, $field->name, $type, $value, 0);
        }
    }

    /** Adds a value under its name, or its parts under indexed and dotted names. */
    private function spread(Form $form, string $name, Type $type, mixed $value, int $depth): void
    {
        if ($type->kind === Kind::Object) {
            self::checkDot($name, isInKey: false);
            Nested::fields($type, $value, $depth, function (Field $field, mixed $member) use ($form, $name, $depth) {
                $this->spread($form, "$name.$field->name", $field->type, $member, $depth + 1);
            });
        } elseif ($type->kind === Kind::List && $type->item->isScalar && $this->profile->request->listsAsJson) {
            $form->add($name, $this->json($type, $value, $depth));
        } elseif ($type->kind === Kind::List || $type->kind === Kind::Map) {
            $this->spreadCollection($form, $name, $type, $value, $depth);
        } elseif (Nested::resolve($type, $value) !== $type) {
            $form->add($name, $this->json($type, $value, $depth));
        } else {
            $form->add($name, $this->scalars->text($type, $value));
        }
    }

    private function spreadCollection(Form $form, string $name, Type $type, mixed $value, int $depth): void
    {
        // Rop fills a gap before a later item with an empty one.
        $gaps = $type->kind === Kind::List && \is_array($value) ? \count($value) - 1 : 0;
        $addPart = function (mixed $part, string $key) use ($form, $name, $type, $depth, &$gaps): void {
            if (str_contains($key, ']')) {
                throw new ValueFault('has ] in its key, where the gateway would cut it');
            }
            if (strspn($key, '\'"') > 0 && $key[0] === $key[-1]) {
                throw new ValueFault('has quotes around its key, which the gateway would strip');
            }
            for ($at = strpos($key, '.'); $at !== false; $at = strpos($key, '.', $at + 1)) {
                self::checkDot($name . '[' . substr($key, 0, $at), isInKey: true);
            }
            $before = \count($form->params);
            $this->spread($form, "{$name}[$key]", $type->item, $part, $depth + 1);
            if ($gaps-- <= 0 && \count($form->params) === $before) {
                throw new ValueFault('is empty, so the gateway would not see it');
            }
        };
        if ($type->kind === Kind::Map) {
            Nested::entries($value, $depth, $addPart);
        } elseif ($type->item->isScalar && ($joined = $this->join($type->item, $value)) !== null) {
            $form->add($name, $joined);
        } elseif (\is_array($value) && \count($value) > self::MAX_INDEXED_ITEMS) {
            throw new ValueFault('has more than the ' . self::MAX_INDEXED_ITEMS . ' items that the gateway can take');
        } else {
            Nested::items($value, $depth, $addPart);
        }
    }

    /** Rop takes a dot for part of a key when an odd number of brackets, of either kind, comes before it. */
    private static function checkDot(string $before, bool $isInKey): void
    {
        if (((substr_count($before, '[') + substr_count($before, ']')) % 2 === 1) !== $isInKey) {
            throw new ValueFault('has [ in a key, after which the gateway would misread a dot');
        }
    }

    /** Returns null if the items must go under indexed names instead. */
    private function join(Type $itemType, mixed $list): ?string
    {
        $texts = Nested::items($list, 0, function (mixed $item) use ($itemType): string {
            $text = $this->scalars->text($itemType, $item);
            if ($this->profile->nestedAsJson && str_contains($text, ',')) {
                throw new ValueFault('holds a comma, where the gateway would split it');
            }

            return $text;
        });

        return $this->profile->nestedAsJson || preg_grep(self::UNJOINABLE, $texts) === [] ? implode(',', $texts) : null;
    }

    private function json(Type $type, mixed $value, int $depth): string
    {
        $isJson = $this->profile->request->isJson;
        $this->json ??= new JsonWriter($this->scalars, $this->profile->nestedAsJson || $isJson, sorted: $isJson);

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
