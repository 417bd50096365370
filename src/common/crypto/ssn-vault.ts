import { Injectable } from '@nestjs/common';
import { Keyring } from './keyring';

/** An SSN as it is stored: found by its hash, and read only by unsealing. */
export interface ProtectedSsn {
  ssnHash: string;
  sealedSsn: Buffer;
}

@Injectable()
export class SsnVault {
  constructor(private readonly keyring: Keyring) {}

  protect(ssn: string): ProtectedSsn {
    return { ssnHash: this.hash(ssn), sealedSsn: this.keyring.seal('ssn', ssn) };
  }

  hash(ssn: string): string {
    return this.keyring.hash('ssn', ssn);
  }

  hashLastFour(lastFour: string): string {
    return this.keyring.hash('ssn-last-four', lastFour);
  }

  reveal(sealedSsn: Buffer): string {
    return this.keyring.unseal('ssn', sealedSsn).toString();
  }

  lastFour(sealedSsn: Buffer): string {
    return this.reveal(sealedSsn).slice(-4);
  }
}
