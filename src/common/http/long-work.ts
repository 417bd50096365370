import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import type { Response } from 'express';

const LONGEST_WAIT_SECONDS = 300;
const SHORTEST_PAUSE_MS = 15;
const LONGEST_PAUSE_MS = 100;

/** Answers a request that started background work, waiting for it as long as `Prefer: wait=N` allows. */
@Injectable()
export class LongWork implements OnModuleDestroy {
  private closing = false;

  /** The work may be running in another process, so this watches the database rather than the job. */
  async answer<T>(response: Response, read: () => Promise<T>, isFinished: (resource: T) => boolean): Promise<T> {
    const asked = /(?:^|[,;])\s*wait\s*=\s*"?(\d+)/i.exec(response.req.get('Prefer') ?? '')?.[1];
    const deadline = Date.now() + Math.min(Number(asked ?? 0), LONGEST_WAIT_SECONDS) * 1000;
    for (let pause = SHORTEST_PAUSE_MS; ; pause = Math.min(pause * 1.3, LONGEST_PAUSE_MS)) {
      const resource = await read();
      if (isFinished(resource)) return resource;
      if (Date.now() >= deadline || response.destroyed || this.closing) {
        response.status(202);
        return resource;
      }
      await sleep(pause);
    }
  }

  onModuleDestroy(): void {
    this.closing = true;
  }
}
