import { Directive, DOCUMENT, ElementRef, inject, input, output } from '@angular/core';
import { type Dock, MIN_SIZE } from '../../storage/settings';

const KEY_STEP = 24;
/** Leaves room for the corner button. */
export const MARGIN = 64;

/** The edge of the docked panel. It moves by pointer and by arrow keys. */
@Directive({
  selector: '[adtResizeHandle]',
  host: {
    role: 'separator',
    tabindex: '0',
    'aria-label': 'Resize the panel',
    '[attr.aria-orientation]': "dock() === 'bottom' ? 'horizontal' : 'vertical'",
    '[attr.aria-valuenow]': 'size()',
    '[attr.aria-valuemin]': 'min',
    '[attr.aria-valuemax]': 'viewport()',
    '(pointerdown)': 'grab($event)',
    '(pointermove)': 'drag($event)',
    '(keydown)': 'nudge($event)',
  },
})
export class ResizeHandle {
  readonly dock = input.required<Dock>();
  readonly size = input.required<number>();
  readonly resized = output<number>();

  protected readonly min = MIN_SIZE;
  readonly #element: HTMLElement = inject(ElementRef).nativeElement;
  readonly #window = inject(DOCUMENT).defaultView!;

  protected viewport(): number {
    return this.dock() === 'bottom' ? this.#window.innerHeight : this.#window.innerWidth;
  }

  protected grab(event: PointerEvent): void {
    event.preventDefault();
    this.#element.setPointerCapture(event.pointerId);
  }

  protected drag(event: PointerEvent): void {
    if (this.#element.hasPointerCapture(event.pointerId)) {
      const position = this.dock() === 'bottom' ? event.clientY : event.clientX;
      this.#resize(this.dock() === 'left' ? position : this.viewport() - position);
    }
  }

  protected nudge(event: KeyboardEvent): void {
    const left = this.dock() === 'left' ? -1 : 1;
    const direction = { ArrowUp: 1, ArrowLeft: left, ArrowDown: -1, ArrowRight: -left }[event.key];
    if (direction) {
      event.preventDefault();
      this.#resize(this.size() + direction * KEY_STEP);
    }
  }

  #resize(size: number): void {
    this.resized.emit(Math.round(Math.max(MIN_SIZE, Math.min(size, this.viewport() - MARGIN))));
  }
}
