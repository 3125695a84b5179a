import { CdkMenuModule } from '@angular/cdk/menu';
import { ChangeDetectionStrategy, Component, DOCUMENT, inject, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatDialog, MatDialogModule } from '@angular/material/dialog';
import { MatActionList } from '@angular/material/list';
import { MatSidenavModule } from '@angular/material/sidenav';
import { CanActDirective } from 'ng-ability';
import { closed, MENU } from './menu-items';
import { SideMenu } from './side-menu';

@Component({
  selector: 'app-admin',
  imports: [
    CanActDirective,
    CdkMenuModule,
    MatActionList,
    MatButton,
    MatDialogModule,
    MatSidenavModule,
    SideMenu,
  ],
  templateUrl: './admin.html',
  styleUrl: './admin.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    '(document:keydown)': 'hear($event)',
    '(document:keyup)': 'hear($event)',
    '(document:click)': 'hear($event)',
  },
})
export class Admin {
  protected readonly dialog = inject(MatDialog);
  protected readonly layout = inject(DOCUMENT).body.className;
  protected readonly menu = MENU;
  protected readonly banner = closed('Banner');
  protected readonly drafts = Array.from({ length: 1000 }, (_, index) => closed(`Draft ${index}`));
  protected readonly lines = Array.from({ length: 30 }, (_, index) => `Line ${index + 1}`);
  /** What the app's hotkeys and click-away handlers would act on. */
  protected readonly heard = signal('');

  protected hear({ type }: Event): void {
    this.heard.update((heard) => `${heard} ${type}`);
  }
}
