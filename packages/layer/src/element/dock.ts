import type { ReactiveController, ReactiveElement } from 'lit';
import type OlMap from 'ol/Map.js';
import type { XvadLayerGroup } from '../map/layer-group.js';

/** Marks the layer groups whose elements have a panel over the map. */
const DOCKED = 'xvad:docked';
/** OpenLayers' zoom buttons. */
const CONTROLS_PX = 36;

/**
 * Lays the panel over the map while it stays in its own element, where the page's styles and frameworks expect it.
 * Several panels on one map share its height.
 */
export class Dock implements ReactiveController {
  /** What the panel covers at the map's top, right, bottom and left. */
  padding = [0, 0, 0, 0];
  /** The width that plots can use. */
  plotWidth = 340;
  private offset = [0, 0];
  private observer?: ResizeObserver;
  private readonly host: ReactiveElement & { readonly layerGroup: XvadLayerGroup };
  private readonly mapBelow: () => OlMap | undefined;

  constructor(host: Dock['host'], mapBelow: () => OlMap | undefined) {
    this.host = host;
    this.mapBelow = mapBelow;
    host.addController(this);
  }

  hostConnected(): void {
    this.observer = new ResizeObserver(() => requestAnimationFrame(this.measure));
    this.observer.observe(document.documentElement);
    addEventListener('scroll', this.measure, { capture: true, passive: true });
  }

  hostDisconnected(): void {
    this.observer?.disconnect();
    removeEventListener('scroll', this.measure, { capture: true });
  }

  hostUpdated(): void {
    const panel = this.host.renderRoot.querySelector('.panel');
    if (panel && this.host.isConnected) this.observer?.observe(panel);
    this.measure();
  }

  readonly measure = (): void => {
    const { host } = this;
    const frame = host.renderRoot?.querySelector<HTMLElement>('.frame');
    if (!frame || !host.isConnected) return;
    const map = this.mapBelow();
    const area = map?.getTargetElement() ? map.getViewport()?.getBoundingClientRect() : undefined;
    const panel = frame.querySelector<HTMLElement>('.panel');
    frame.classList.toggle('docked', area !== undefined);
    if (host.layerGroup.get(DOCKED) !== Boolean(area && panel)) {
      host.layerGroup.set(DOCKED, Boolean(area && panel));
      map?.render();
    }
    if (map && area) this.cover(frame, area, map);
    else frame.style.cssText = '';

    const box = panel?.getBoundingClientRect();
    const padding = [0, 0, 0, area ? CONTROLS_PX : 0];
    if (area && box && box.width > 0.7 * area.width) padding[2] = Math.round(area.bottom - box.top);
    else if (area && box && box.height > 100) padding[1] = Math.round(area.right - box.left);
    const plotWidth = frame.querySelector('.view')?.clientWidth || this.plotWidth;
    if (String(padding) === String(this.padding) && plotWidth === this.plotWidth) return;
    Object.assign(this, { padding, plotWidth });
    // Lit warns of an update that is asked for during one.
    queueMicrotask(() => host.requestUpdate());
  };

  private cover(frame: HTMLElement, area: DOMRect, map: OlMap): void {
    const docked = map
      .getLayers()
      .getArray()
      .filter((layer) => layer.get(DOCKED));
    const index = docked.indexOf(this.host.layerGroup);
    const height = area.height / (index < 0 ? 1 : docked.length);
    const place = (): void => {
      frame.style.cssText = `left:${this.offset[0]}px;top:${this.offset[1]}px;width:${area.width}px;height:${height}px`;
    };
    // Whatever the frame is positioned against, moving it by what is left puts it on the map.
    place();
    const now = frame.getBoundingClientRect();
    if (now.width === 0) return;
    const [dx, dy] = [area.left - now.left, area.top + Math.max(index, 0) * height - now.top];
    if (Math.abs(dx) + Math.abs(dy) < 0.5) return;
    this.offset = [this.offset[0] + dx, this.offset[1] + dy];
    place();
  }
}
