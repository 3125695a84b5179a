import { ChangeDetectionStrategy, Component, input } from '@angular/core';

const PATHS = {
  shield: 'M8 1.5 2.5 3.5v4c0 3.4 2.2 5.8 5.5 7 3.3-1.2 5.5-3.6 5.5-7v-4zM5.7 8l1.7 1.7 3-3.4',
  close: 'M4 4l8 8M12 4l-8 8',
  bottom: 'M2 3h12v10H2zM2 9.5h12',
  left: 'M2 3h12v10H2zM6 3v10',
  corner: 'M2 3h12v10H2zM10.5 9a1 1 0 1 0 0 2 1 1 0 0 0 0-2',
  right: 'M2 3h12v10H2zM10 3v10',
  theme: 'M8 2.5a5.5 5.5 0 1 0 0 11 5.5 5.5 0 0 0 0-11v11M8 5.5h4.5M8 8h5.5M8 10.5h4.5',
  download: 'M8 2.5v8M4.5 7 8 10.5 11.5 7M3 13.5h10',
  marks: 'M2 5V2.5h3M11 2.5h3V5M14 11v2.5h-3M5 13.5H2V11M6 8h4',
  pick: 'M3 2.5 12.5 7 8.3 8.3 7 12.5zM8.3 8.3l4.2 4.2',
  more: 'M3 7.5v1M8 7.5v1M13 7.5v1',
  open: 'M8 10.5v-8M4.5 6 8 2.5 11.5 6M3 13.5h10',
  pause: 'M5.5 3.5v9M10.5 3.5v9',
  clear: 'M8 2.5a5.5 5.5 0 1 0 0 11 5.5 5.5 0 0 0 0-11M4.2 11.8l7.6-7.6',
};

@Component({
  selector: 'adt-icon',
  templateUrl: './icon.html',
  styleUrl: './icon.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { 'aria-hidden': 'true' },
})
export class Icon {
  readonly name = input.required<keyof typeof PATHS>();
  protected readonly paths = PATHS;
}
