import com.example.sample.rop.HttpRequest;
import com.example.sample.rop.HttpResponse;
import com.example.sample.rop.Transport;
import java.io.IOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;

/** A transport of the partner's own, on the JDK's HTTP client. */
@SuppressWarnings("deprecation")
final class UrlTransport implements Transport {
  volatile boolean unplugged;

  @Override
  public Transport.Exchange prepare(HttpRequest request) {
    return new Transport.Exchange() {
      private volatile HttpURLConnection connection;

      @Override
      public HttpResponse execute() throws IOException {
        if (unplugged) {
          throw new IOException("unplugged");
        }
        connection = (HttpURLConnection) URI.create(request.getUrl()).toURL().openConnection();
        connection.setRequestMethod(request.getVerb());
        if (request.getContentType() != null) {
          connection.setRequestProperty("Content-Type", request.getContentType());
          connection.setFixedLengthStreamingMode(request.getContentLength());
          connection.setDoOutput(true);
          try (OutputStream out = connection.getOutputStream()) {
            request.writeBody(out);
          }
        }
        int status = connection.getResponseCode();
        return new HttpResponse(status, connection.getHeaderFields(), connection.getInputStream());
      }

      @Override
      public void cancel() {
        if (connection != null) {
          connection.disconnect();
        }
      }

      @Override
      public boolean mayHaveBeenSent() {
        return connection != null;
      }
    };
  }
}
