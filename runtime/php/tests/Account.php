<?php

declare(strict_types=1);

namespace Ropgen\Tests;

use Ropgen\Rop\AbstractModel;
use Ropgen\Rop\Field;
use Ropgen\Rop\Kind;
use Ropgen\Rop\Type;

/** A model that holds a password, and more of its own kind. */
final class Account extends AbstractModel
{
    public function __construct(public readonly ?array $others = null, public readonly ?string $pin = null)
    {
    }

    public static function fields(): array
    {
        return [
            'others' => new Field('others', new Type(Kind::List, new Type(Kind::Object, class: self::class))),
            'pin' => new Field('pin_code', new Type(Kind::String, secret: true), xmlName: 'PIN'),
        ];
    }
}
