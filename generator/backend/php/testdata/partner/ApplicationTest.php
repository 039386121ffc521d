<?php

declare(strict_types=1);

namespace Partner;

use GuzzleHttp\HandlerStack;
use GuzzleHttp\Middleware;
use GuzzleHttp\Psr7\HttpFactory;
use Monolog\Handler\TestHandler;
use Monolog\Logger;
use PHPUnit\Framework\TestCase;
use Shop\Client;
use Shop\Model;
use Shop\Rop;
use Symfony\Component\EventDispatcher\EventDispatcher;
use Symfony\Component\HttpFoundation\JsonResponse;
use Symfony\Component\HttpFoundation\Request;
use Symfony\Component\HttpKernel\Controller\ControllerResolver;
use Symfony\Component\HttpKernel\HttpKernel;

/** Calls the mock gateway, which the environment names. */
final class ApplicationTest extends TestCase
{
    public function testASymfonyControllerPassesValuesOn(): void
    {
        $client = new Client();
        $request = Request::create('/boxes', 'POST', content: '{"price":"19.90","made_at":"2026-01-02T15:04:05Z"}');
        $request->attributes->set('_controller', static fn (Request $request) => new JsonResponse(
            $client->box->put(box: $request->toArray(), headers: [['sku' => 'a']]),
        ));
        $response = (new HttpKernel(new EventDispatcher(), new ControllerResolver()))->handle($request, catch: false);
        $box = $client->box->put();

        self::assertNotEmpty($box->days);
        self::assertSame(serialize($box->days[0]), serialize(Model\Box::fromJson($response->getContent())->days[0]));
        self::assertSame($box->toJson(), Model\Box::fromJson($response->getContent())->toJson());
    }

    public function testASlipInAnArrayNamesItsParameter(): void
    {
        $this->expectExceptionObject(new Rop\RefusedException('box.put: headers[0].skew is not a field.'));
        (new Client())->box->put(headers: [['skew' => 'a']]);
    }

    public function testMonologAndObserversHearOfEachAttempt(): void
    {
        [$log, $heard] = [new TestHandler(), 0];
        $count = static function () use (&$heard): void {
            $heard++;
        };
        $client = new Client(session: 'sessionOfTom', observer: $count, logger: new Logger('shop', [$log]));
        $client->withOptions(new Rop\CallOptions(observer: $count))->box->get();
        try {
            $client->box->get(new Rop\CallOptions(extra: ['mock_error' => '9']));
        } catch (Rop\GatewayException $error) {
            self::assertSame($error->getMessage(), $log->getRecords()[1]['context']['error']);
        }

        self::assertSame(3, $heard);
        self::assertTrue($log->hasInfo('box.get succeeded') && $log->hasWarning('box.get failed'));
        self::assertStringNotContainsString('sessionOfTom', json_encode($log->getRecords()));
    }

    public function testGuzzlesMiddlewareLearnsTheMethod(): void
    {
        $sent = [];
        $stack = HandlerStack::create();
        $stack->push(Middleware::mapRequest(static fn ($request) => $request->withHeader('traceparent', 'a')));
        $stack->push(Middleware::history($sent));
        $factory = new HttpFactory();
        $transport = new Rop\Psr18Transport(new \GuzzleHttp\Client(['handler' => $stack]), $factory, $factory);
        $client = new Client(session: 's', transport: $transport, headers: ['X-Tenant' => 'a']);
        $client->box->get();
        $client->box->put();
        $requests = array_column($sent, 'request');

        self::assertSame(['box.get', 'box.put'], array_map(Rop\Psr18Transport::methodOf(...), $requests));
        self::assertNull(Rop\Psr18Transport::methodOf($factory->createRequest('GET', '/')));
        self::assertSame('a', $requests[0]->getHeaderLine('X-Tenant'));
        self::assertStringEndsWith('/1.2.0 (php ' . PHP_VERSION . ')', $requests[0]->getHeaderLine('User-Agent'));
    }

    public function testTheReadmesLoopRuns(): void
    {
        [$client, $session] = [new Client(), 's'];
        $items = iterator_to_array($client->box->searchAll(new Rop\CallOptions($session)));
        $this->expectOutputRegex('/^(object\(Shop.Model.Paging\).*?\n}\n){' . count($items) . '}$/s');

        require getenv('SNIPPETS') . '/paging.php';
        self::assertCount(3 * count($client->box->search(1, new Rop\CallOptions($session))->toArray), $items);
    }

    public function testTheReadmesTenantCalls(): void
    {
        [$logger, $appKey, $secret, $name] = [new Logger('shop', [new TestHandler()]), 'tenant', 'its-secret', 'Tom'];
        $sessions = new class {
            public function get(string $appKey, ?string $butNot): string
            {
                return "$appKey-after-$butNot";
            }
        };

        require getenv('SNIPPETS') . '/tenant.php';
        self::assertNotNull($tenant->box->get()->boxId);
        $this->expectExceptionMessage('needs a session');
        $client->box->get();
    }
}
