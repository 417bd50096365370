import type { NestExpressApplication } from '@nestjs/platform-express';
import type { NextFunction, Request, Response } from 'express';
import helmet from 'helmet';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Logger } from 'pino';
import { serveFiles, setup } from 'swagger-ui-express';
import { JsonBodyInterceptor } from '../common/http/json-body.interceptor';
import { ListingInterceptor } from '../common/http/listing.interceptor';
import { ProblemFilter } from '../common/http/problem.filter';
import { QueryCheckInterceptor } from '../common/http/query-check.interceptor';
import { requestLog } from '../common/http/request-log';
import { RequestValidation } from '../common/http/validation';
import { OperatorError } from '../common/messages/problem';
import { Settings } from '../config/settings';
import { describeApi } from './openapi';
import { portal } from './portal';

export interface Address {
  host: string;
  port: number;
}

/** Long enough for the largest file over a slow line. */
const LONGEST_REQUEST_MS = 30 * 60 * 1000;

const CONSOLE = {
  customSiteTitle: 'Employer Reporting Application',
  customCss: '.swagger-ui .topbar { display: none }',
  swaggerOptions: { url: '/openapi.json', validatorUrl: null, tryItOutEnabled: true, defaultModelsExpandDepth: 0 },
};

/** Applies the API's conventions to every route, and adds its document, its console and the portal. */
export function configureHttp(app: NestExpressApplication, logger: Logger): void {
  app.set('etag', false);
  app.set('trust proxy', app.get(Settings).trustProxy);
  app.use(requestLog(logger));
  // TLS ends at a proxy in production and is absent in a sandbox, so requests cannot be upgraded from here.
  app.use(
    helmet({
      contentSecurityPolicy: {
        directives: { upgradeInsecureRequests: null, fontSrc: ["'self'"], styleSrc: ["'self'", "'unsafe-inline'"] },
      },
    }),
  );
  app.use('/v1', (_request: Request, response: Response, next: NextFunction) => {
    response.set('Cache-Control', 'no-store');
    next();
  });
  app.useGlobalFilters(new ProblemFilter());
  app.useGlobalInterceptors(new QueryCheckInterceptor(), new JsonBodyInterceptor(), new ListingInterceptor());
  app.useGlobalPipes(new RequestValidation());

  const document = describeApi(app);
  const router = app.getHttpAdapter().getInstance();
  router.get('/openapi.json', (_request, response) => response.json(document));
  router.use('/docs', serveFiles(undefined, CONSOLE));
  router.get('/docs', setup(undefined, CONSOLE));

  router.use(portal());
}

/** Returns the URL being served. */
export async function listen(app: NestExpressApplication, { host, port }: Address): Promise<string> {
  const server: Server = app.getHttpServer();
  server.requestTimeout = LONGEST_REQUEST_MS;
  // Longer than proxies keep an idle connection, so that none reuses one just as it is closed.
  server.keepAliveTimeout = 65_000;
  // While closing, a connection that has been answered must not be kept alive, or closing would wait for it.
  server.on('request', (_request, response) =>
    response.on('close', () => server.listening || server.closeIdleConnections()),
  );
  await app.listen(port, host).catch((error: unknown) => {
    throw new OperatorError(
      `Cannot listen on ${host}:${port} (${(error as NodeJS.ErrnoException).code ?? 'unknown'}). Choose another --port.`,
    );
  });
  return `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
}
