package org.sonoteca.server.http;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.web.method.HandlerMethod;

/** Says how the rate limit and the metrics count a route's requests. Without it, each request counts as a page. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface TrafficCategory {

    Kind value();

    /** How a request is counted. */
    enum Kind {
        PAGE,
        /** Not limited, since one page takes many such requests. */
        UNLIMITED,

        /** Limited by how many requests one address has under way. */
        HARVEST;

        public static Kind of(Object handler) {
            TrafficCategory stated =
                    handler instanceof HandlerMethod route ? route.getMethodAnnotation(TrafficCategory.class) : null;
            return stated == null ? PAGE : stated.value();
        }
    }
}
