import { ChangeDetectionStrategy, Component } from '@angular/core';

/** Takes over `/admin` when `canMatch` refuses the real admin area. */
@Component({
  selector: 'app-admin-fallback',
  template: `
    <section class="card stack notice">
      <h1>For admins only</h1>
      <p>Switch to an admin, and this same URL shows the admin area.</p>
    </section>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AdminFallback {}
