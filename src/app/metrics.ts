import type { RequestHandler } from 'express';
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import { DataSource } from 'typeorm';
import { query } from '../common/database/sql';
import { routeOf } from '../common/http/request-log';
import { OperatorError } from '../common/messages/problem';
import type { Address } from './http-server';

/** Each is a query whose `value` is the figure and whose other columns are its labels. Every process gives the same. */
const GAUGES: [name: string, help: string, labels: string[], sql: string][] = [
  [
    'era_jobs',
    'Background jobs, by whether they are running, ready, or waiting to be tried again.',
    ['task', 'state'],
    `SELECT task_identifier AS task, count(*) AS value,
            CASE WHEN locked_at IS NOT NULL THEN 'running' WHEN attempts >= max_attempts THEN 'failed' WHEN run_at <= now() THEN 'ready' ELSE 'waiting' END AS state
       FROM graphile_worker.jobs GROUP BY task, state`,
  ],
  [
    'era_oldest_ready_job_seconds',
    'How long the oldest job that is ready has waited.',
    [],
    `SELECT coalesce(date_part('epoch', now() - min(run_at)), 0) AS value FROM graphile_worker.jobs
      WHERE locked_at IS NULL AND run_at <= now() AND attempts < max_attempts`,
  ],
  ['era_reports', 'Reports, by status.', ['status'], 'SELECT status, count(*) AS value FROM reports GROUP BY status'],
  [
    'era_nightly_runs',
    'Nightly runs, by outcome.',
    ['task', 'status'],
    'SELECT job AS task, status, count(*) AS value FROM nightly_runs GROUP BY 1, 2',
  ],
  [
    'era_nightly_last_success_timestamp_seconds',
    'When each nightly job last succeeded.',
    ['task'],
    `SELECT job AS task, date_part('epoch', max(finished_at)) AS value FROM nightly_runs WHERE status = 'succeeded' GROUP BY 1`,
  ],
];

/** Figures for Prometheus. They have a port of their own, so that a worker can serve them and the public need not. */
export class Metrics {
  private readonly registry = new Registry();
  private readonly requests = new Histogram({
    name: 'era_http_request_duration_seconds',
    help: 'Requests, by the pattern of their route.',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.01, 0.05, 0.25, 1, 5, 30, 300],
    registers: [this.registry],
  });

  constructor(dataSource: DataSource) {
    collectDefaultMetrics({ register: this.registry });
    for (const [name, help, labelNames, sql] of GAUGES) {
      new Gauge({
        name,
        help,
        labelNames,
        registers: [this.registry],
        async collect(): Promise<void> {
          const rows = await query<{ value: number }>(dataSource.manager, sql);
          this.reset();
          for (const { value, ...labels } of rows) this.set(labels, value);
        },
      });
    }
  }

  readonly timeRequests: RequestHandler = (request, response, next) => {
    const stop = this.requests.startTimer();
    response.on('close', () =>
      stop({ method: request.method, route: routeOf(request) ?? 'other', status: response.statusCode }),
    );
    next();
  };

  async serve({ host, port }: Address): Promise<Server> {
    const server = createServer((_request, response) => {
      this.registry.metrics().then(
        (text) => response.writeHead(200, { 'Content-Type': this.registry.contentType }).end(text),
        () => response.writeHead(503).end(),
      );
    });
    await once(server.listen(port, host), 'listening').catch(() => {
      throw new OperatorError(`Cannot serve metrics on ${host}:${port}. Choose another --metrics-port.`);
    });
    return server;
  }
}
