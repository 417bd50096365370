import express, { Router } from 'express';
import { contentSecurityPolicy } from 'helmet';
import { dirname, join } from 'node:path';

const FOLDER = join(dirname(require.resolve('employer-reporting/package.json')), 'dist', 'portal');
const [SELF, NONE] = [["'self'"], ["'none'"]];
const POLICY = contentSecurityPolicy({
  useDefaults: false,
  directives: {
    ...{ defaultSrc: NONE, baseUri: NONE, frameAncestors: NONE, formAction: SELF },
    ...{ scriptSrc: SELF, styleSrc: SELF, fontSrc: SELF, connectSrc: SELF, imgSrc: [...SELF, 'data:'] },
  },
});
const NOT_A_SCREEN = /^\/(?:v1|health|assets)(?:\/|$)/;

/** Serves the built portal. It has one page, which shows whichever screen its address names. */
export const portal = (): Router =>
  Router()
    .use('/assets', express.static(join(FOLDER, 'assets'), { immutable: true, maxAge: '1y' }))
    .use((request, response, next) => {
      const wantsPage =
        request.method === 'GET' && (request.path === '/' || request.get('Accept')?.includes('text/html'));
      if (!wantsPage || NOT_A_SCREEN.test(request.path)) next();
      else
        POLICY(request, response, () =>
          response.set('Cache-Control', 'no-cache').sendFile('index.html', { root: FOLDER }),
        );
    });
