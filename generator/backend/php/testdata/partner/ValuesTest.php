<?php

declare(strict_types=1);

namespace Partner;

use PHPUnit\Framework\TestCase;
use Shop\Model;
use Shop\Rop;

final class ValuesTest extends TestCase
{
    public function testAModelGoesToJsonAndBack(): void
    {
        $box = new Model\Box(
            boxId: PHP_INT_MAX,
            price: '19.90',
            madeAt: new \DateTime('2026-01-02T15:04:05.120+08:00'),
            days: [new \DateTime('2026-01-02T00:00:00-03:00')],
            photo: "\xFF\0",
            labels: ['0' => 'a'],
            inner: [],
            parts: [['sku' => 'a', 'pinCode' => '1234']],
        );
        $json = '{"box_id":9223372036854775807,"price":"19.90","made_at":"2026-01-02T15:04:05.12+08:00",'
            . '"days":["2026-01-02"],"photo":"\/wA=","labels":{"0":"a"},"inner":{},'
            . '"parts":[{"sku":"a","pin_code":"1234"}]}';

        self::assertSame($json, json_encode($box));
        self::assertSame(json_decode($json, true), $box->toArray());
        self::assertEquals($box, Model\Box::fromArray(json_decode($json, true)));
        self::assertEquals($box, unserialize(serialize($box)));
        self::assertInstanceOf(\DateTimeImmutable::class, $box->days[0]);
        self::assertStringNotContainsString('1234', print_r($box, true));
    }

    public function testNoDigitOrKeyIsLost(): void
    {
        $json = '{"price":"0.10","labels":{"\u0000a":"b"},"free":[1234567890123456789012.10,{},{"\u0000":"1"}]}';
        $box = Model\Box::fromJson(str_replace('"0.10"', '0.10', $json));

        self::assertSame($json, $box->toJson());
        self::assertSame(preg_replace('/123[\d.]+/', '"$0"', $json), json_encode($box));
        self::assertEquals(new Model\Box(7, '19.9'), Model\Box::fromArray(['boxId' => '7', 'price' => 19.9]));
    }

    /** @dataProvider slips */
    public function testASlipIsRefusedByName(array $values, string $message): void
    {
        $this->expectException(Rop\RefusedException::class);
        $this->expectExceptionMessage("Shop\Model\Box: $message");
        Model\Box::fromArray($values);
    }

    public static function slips(): array
    {
        return [
            [['parts' => [['skew' => 'a']]], 'parts[0].skew is not a field'],
            [['parts' => ['sku' => 'a']], 'parts[sku] must be an array'],
            [['box_id' => 1, 'boxId' => 2], 'boxId is given under both'],
            [['box_id' => 9007199254740993.0], 'box_id is a float that may have been rounded'],
            [['price' => 0.1 + 0.2], 'price is a float that may have been rounded'],
            [['made_at' => '2026-01-02 15:04:05'], 'made_at is not a time'],
            [['days' => ['2026-02-30']], 'days[0] is not a'],
            [['photo' => 'raw bytes'], 'photo is not base64'],
            [['labels' => ['a' => null]], 'labels[a] must be a string'],
        ];
    }

    public function testFieldsKeepNamesThatMethodsHaveToo(): void
    {
        $model = new Model\AbstractModel(toArray: 'a', fromArray: 'b', jsonSerialize: 'c', accept: ['sku' => 'd']);

        self::assertSame(['a', 'd'], [$model->toArray, $model->accept->sku]);
        self::assertEquals($model, Model\AbstractModel::fromArray($model->toArray()));
    }
}
