package org.sonoteca.server.http;

import jakarta.servlet.ServletException;
import java.io.IOException;
import org.apache.catalina.Context;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.springframework.boot.tomcat.TomcatContextCustomizer;
import org.springframework.stereotype.Component;

/**
 * Compresses by Accept-Encoding alone. Perl's LWP offers gzip in a TE header too, Tomcat takes up the offer, and Perl's
 * harvesters then cannot read the answer.
 */
@Component
final class TransferEncodingGzipBlocker implements TomcatContextCustomizer {

    @Override
    public void customize(Context context) {
        context.getPipeline().addValve(new ValveBase(true) {
            @Override
            public void invoke(Request request, Response response) throws IOException, ServletException {
                request.getCoyoteRequest().getMimeHeaders().removeHeader("TE");
                getNext().invoke(request, response);
            }
        });
    }
}
