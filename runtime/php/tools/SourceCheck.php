<?php

declare(strict_types=1);

namespace Ropgen\Tools;

/** Loads classes, and finds names in their code that stand for nothing. */
final class SourceCheck
{
    /** What may be absent: the suggested packages, and an attribute that PHP 8.1 ignores. */
    private const OPTIONAL = '/^(Psr\\\\(Http|Log)\\\\|SensitiveParameter$)/';

    /** The classes that an SDK without RSA leaves out, and never loads. */
    private const RSA = '/\\\\Internal\\\\(Rsa|PlatformKey|ReplyVerifier)$/';

    private const NAMES = [T_STRING, T_NAME_QUALIFIED, T_NAME_FULLY_QUALIFIED];
    private const BEFORE_OWN_NAMES = [
        T_OBJECT_OPERATOR, T_NULLSAFE_OBJECT_OPERATOR, T_DOUBLE_COLON, T_FUNCTION, T_CONST, T_NAMESPACE,
    ];
    private const BUILT_IN = '/^(self|parent|true|false|null|bool|int|float|string|mixed|void|never|object|iterable)$/';

    /** @var list<string> */
    public array $faults = [];

    public function __construct(private readonly string $namespace)
    {
    }

    public function class(string $name, string $file): void
    {
        $class = new \ReflectionClass($name);
        if ($class->name !== $name) {
            $this->faults[] = "$file: declares $class->name";
        }
        if ($class->isInstantiable() && $class->implementsInterface("$this->namespace\\" . $this->modelInterface())) {
            $parameters = array_column($class->getConstructor()?->getParameters() ?? [], 'name');
            if (array_keys($name::fields()) !== $parameters) {
                $this->faults[] = "$file: the fields are not the constructor's parameters";
            }
        }
        $this->references($file, $class->getNamespaceName() . '\\');
    }

    /** Checks each class, function, constant, static member and constructor argument that a file names. */
    public function references(string $file, string $prefix): void
    {
        $tokens = \PhpToken::tokenize((string) file_get_contents($file), TOKEN_PARSE);
        $tokens = array_values(array_filter($tokens, static fn (\PhpToken $token): bool => !$token->isIgnorable()));
        $imports = [];
        $calls = [];
        $callee = null;
        foreach ($tokens as $at => $token) {
            if ($token->is('(')) {
                $calls[] = $callee;
            } elseif ($token->is(')')) {
                array_pop($calls);
            }
            $callee = null;
            if (!$token->is(self::NAMES) || $tokens[$at - 1]->is(self::BEFORE_OWN_NAMES)) {
                continue;
            }
            [$before, $after] = [$tokens[$at - 1], $tokens[$at + 1]];
            $name = self::resolve($token->text, $prefix, $imports);
            $known = true;
            if ($before->is(T_USE)) {
                $imports[substr((string) strrchr("\\$token->text", '\\'), 1)] = $token->text;
            } elseif ($after->is(':') && $before->is(['(', ','])) {
                $known = !end($calls) || self::takes(end($calls), $token->text);
            } elseif ($after->is('=') || $before->is(T_CASE) || preg_match(self::BUILT_IN, $token->text) === 1) {
                continue;
            } elseif (preg_match(self::RSA, $name) === 1 && !class_exists($name)) {
                continue;
            } elseif ($after->is(T_DOUBLE_COLON) && $tokens[$at + 2]->is(T_STRING)) {
                $member = $tokens[$at + 2]->text;
                $known = self::exists($name)
                    && ($member === 'class' || method_exists($name, $member) || defined("$name::$member"));
            } elseif ($before->is(T_NEW)) {
                $known = class_exists($name);
                $callee = $known ? $name : null;
            } else {
                $known = ($after->is('(') ? function_exists($token->text) : defined($token->text))
                    || self::exists($name);
            }
            if (!$known) {
                $this->faults[] = "$file:$token->line: $token->text, or what is asked of it, is unknown";
            }
        }
    }

    private function modelInterface(): string
    {
        return interface_exists("$this->namespace\\Model") ? 'Model' : 'Rop\Model';
    }

    /** @param array<string, string> $imports */
    private static function resolve(string $name, string $prefix, array $imports): string
    {
        [$first] = explode('\\', $name);
        $rest = substr($name, strlen($first));

        return $first === '' ? substr($rest, 1) : ($imports[$first] ?? $prefix . $first) . $rest;
    }

    private static function exists(string $name): bool
    {
        return class_exists($name) || interface_exists($name, false) || preg_match(self::OPTIONAL, $name) === 1;
    }

    private static function takes(string $class, string $parameter): bool
    {
        $parameters = (new \ReflectionClass($class))->getConstructor()?->getParameters() ?? [];

        return in_array($parameter, array_column($parameters, 'name'), true);
    }
}
