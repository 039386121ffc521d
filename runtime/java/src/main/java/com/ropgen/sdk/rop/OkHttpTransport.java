package com.ropgen.sdk.rop;

import java.io.IOException;
import java.net.ProtocolException;
import java.net.Proxy;
import java.time.Duration;
import okhttp3.Call;
import okhttp3.Connection;
import okhttp3.HttpUrl;
import okhttp3.Interceptor;
import okhttp3.MediaType;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;
import okio.BufferedSink;

/** The transport on OkHttp. It stops OkHttp, and any interceptor, from sending a request a second time. */
public final class OkHttpTransport implements Transport {
  private static final int PROXY_AUTHENTICATION = 407;
  /** OkHttp takes no action of its own on this status. */
  private static final int INERT_STATUS = 400;

  private final OkHttpClient client;
  /** The last URL is kept because most calls share one, and parsing it is slow. */
  private volatile HttpUrl lastUrl;

  /**
   * Shares a client's connections, proxy, TLS settings and interceptors. Its time-outs, cache, redirects and
   * resending are turned off for these calls, and the client itself is not changed.
   */
  public OkHttpTransport(OkHttpClient base) {
    OkHttpClient.Builder builder = base.newBuilder()
        .cache(null)
        .followRedirects(false)
        .callTimeout(Duration.ZERO)
        .connectTimeout(Duration.ZERO)
        .readTimeout(Duration.ZERO)
        .writeTimeout(Duration.ZERO)
        // Since sendOnce stops any resending, this only lets OkHttp try a host's other addresses.
        .retryOnConnectionFailure(true)
        .addInterceptor(chain -> exchangeOf(chain).sendOnLiveConnection(chain));
    builder.networkInterceptors().add(0, chain -> exchangeOf(chain).sendOnce(chain));
    client = builder.build();
  }

  void closeIdleConnections() {
    client.connectionPool().evictAll();
  }

  @Override
  public Exchange prepare(HttpRequest request) {
    HttpUrl url = lastUrl;
    if (url == null || !url.toString().equals(request.getUrl())) {
      url = HttpUrl.parse(request.getUrl());
      lastUrl = url;
    }
    if (url == null) {
      throw new RefusedException("the gateway's URL has an invalid host or port");
    }
    OkHttpExchange exchange = new OkHttpExchange();
    Request.Builder builder = new Request.Builder()
        .url(url)
        .method(request.getVerb(), request.getContentType() == null ? null : new StreamedBody(request))
        .tag(OkHttpExchange.class, exchange);
    request.getHeaders().forEach(builder::header);
    exchange.method = request.getMethod();
    exchange.call = client.newCall(builder.build());
    return exchange;
  }

  /**
   * Returns the gateway's method that a request is for, or null if it is not this SDK's. With it an interceptor or an
   * event listener can name a span, since calls may all have the same URL.
   */
  public static String methodOf(Request request) {
    OkHttpExchange exchange = request.tag(OkHttpExchange.class);
    return exchange == null ? null : exchange.method;
  }

  private static OkHttpExchange exchangeOf(Interceptor.Chain chain) {
    return chain.call().request().tag(OkHttpExchange.class);
  }

  private static final class OkHttpExchange implements Exchange {
    private String method;
    private Call call;
    private volatile boolean sent;
    private int status;

    @Override
    public HttpResponse execute() throws IOException {
      Response response = call.execute();
      return new HttpResponse(response.code(), response.headers().toMultimap(), response.body().byteStream());
    }

    @Override
    public void cancel() {
      call.cancel();
    }

    @Override
    public boolean mayHaveBeenSent() {
      return sent;
    }

    /** Runs outside OkHttp's own retries and follow-ups, and restores the failure or status that sendOnce hid. */
    Response sendOnLiveConnection(Interceptor.Chain chain) throws IOException {
      while (true) {
        try {
          Response response = chain.proceed(chain.request());
          return response.code() == status ? response : response.newBuilder().code(status).build();
        } catch (Abort abort) {
          if (abort.failure != null) {
            throw abort.failure;
          }
          // The stale connection has left the pool, so the loop ends on a live connection or a new one.
        } catch (IOException e) {
          OkHttpConnections.retire(chain);
          throw e;
        }
      }
    }

    /** Runs once OkHttp has a connection. It hides each failure and status that would make OkHttp send again. */
    Response sendOnce(Interceptor.Chain chain) throws IOException {
      Connection connection = chain.connection();
      if (sent) {
        throw new Abort(new IOException("an interceptor tried to send the request again"));
      }
      if (call.isCanceled()) {
        // OkHttp 3 misses a cancellation that comes just before it makes the socket. It sees it on the next try.
        throw new Abort(null);
      }
      if (OkHttpConnections.isStale(connection)) {
        Streams.closeQuietly(connection.socket());
        throw new Abort(null);
      }
      sent = true;
      Response response;
      try {
        response = OkHttpGzip.decompress(chain.proceed(chain.request()));
      } catch (IOException e) {
        throw new Abort(e);
      } catch (IllegalStateException e) {
        // That is how OkHttp reports some malformed replies, such as a negative status.
        throw new Abort(new IOException(e));
      }
      OkHttpConnections.noteUse(connection);
      status = response.code();
      if (status == PROXY_AUTHENTICATION && connection.route().proxy().type() == Proxy.Type.HTTP
          && !chain.request().isHttps()) {
        // The proxy has not passed the request on, and OkHttp may answer its challenge.
        sent = false;
        return response;
      }
      return response.isSuccessful() ? response : response.newBuilder().code(INERT_STATUS).build();
    }
  }

  /** Carries a failure past OkHttp's retries, which give up on any ProtocolException. */
  private static final class Abort extends ProtocolException {
    private static final long serialVersionUID = 1L;

    /** Null if nothing was sent, and OkHttp is to start over. */
    private final IOException failure;

    Abort(IOException failure) {
      this.failure = failure;
    }
  }

  private static final class StreamedBody extends RequestBody {
    private static final MediaType FORM = MediaType.parse(Body.FORM_TYPE);

    private final HttpRequest request;

    StreamedBody(HttpRequest request) {
      this.request = request;
    }

    @Override
    public MediaType contentType() {
      return request.getContentType().equals(Body.FORM_TYPE) ? FORM : MediaType.parse(request.getContentType());
    }

    @Override
    public long contentLength() {
      return request.getContentLength();
    }

    @Override
    public void writeTo(BufferedSink sink) throws IOException {
      request.writeBody(sink.outputStream());
    }
  }
}
