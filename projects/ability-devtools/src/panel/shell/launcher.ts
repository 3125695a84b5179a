import { CdkDrag, type CdkDragEnd } from '@angular/cdk/drag-drop';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  type ElementRef,
  inject,
  viewChild,
} from '@angular/core';
import { Icon } from '../icon/icon';
import { INSPECTED } from '../inspected';

const MIN_DRAG = 100;

/** The corner button. Dragging and the arrow keys move it to another corner. */
@Component({
  selector: 'adt-launcher',
  imports: [CdkDrag, Icon],
  templateUrl: './launcher.html',
  styleUrl: './launcher.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Launcher {
  readonly #inspector = inject(INSPECTED);
  #wasDragged = false;

  protected readonly seat = this.#inspector.storage.seat;
  protected readonly label = `Ability inspector${this.seat.index ? ` (${this.seat.name})` : ''}`;
  protected readonly title = [this.label, this.#inspector.options.shortcut, 'drag to move']
    .filter(Boolean)
    .join(' · ');
  protected readonly simulation = this.#inspector.simulation.summary;
  protected readonly isOpen = computed(() => this.#inspector.settings.value().open);
  protected readonly corner = computed(() => this.#inspector.settings.value().corner);

  private readonly button = viewChild.required<ElementRef<HTMLElement>>('button');

  focus(): void {
    this.button().nativeElement.focus();
  }

  protected toggle(): void {
    if (!this.#wasDragged) {
      this.#inspector.setOpen(!this.isOpen());
    }
  }

  protected drop({ source, distance }: CdkDragEnd): void {
    // By direction, not by the half of the window, of which an open panel may take the most part.
    const [isTop, isLeft] = this.#sides();
    source.reset();
    this.#moveTo(
      Math.abs(distance.y) > MIN_DRAG ? distance.y < 0 : isTop,
      Math.abs(distance.x) > MIN_DRAG ? distance.x < 0 : isLeft,
    );
    // The release that ends a drag is followed by a click.
    this.#wasDragged = true;
    setTimeout(() => (this.#wasDragged = false));
  }

  protected nudge(event: KeyboardEvent): void {
    const { key } = event;
    if (key.startsWith('Arrow')) {
      const [isTop, isLeft] = this.#sides();
      event.preventDefault();
      this.#moveTo(
        key === 'ArrowUp' || (key !== 'ArrowDown' && isTop),
        key === 'ArrowLeft' || (key !== 'ArrowRight' && isLeft),
      );
    }
  }

  #sides(): [isTop: boolean, isLeft: boolean] {
    return [this.corner().startsWith('top'), this.corner().endsWith('left')];
  }

  #moveTo(isTop: boolean, isLeft: boolean): void {
    this.#inspector.settings.update({
      corner: `${isTop ? 'top' : 'bottom'}-${isLeft ? 'left' : 'right'}`,
    });
  }
}
