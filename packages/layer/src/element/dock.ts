import type { ReactiveController, ReactiveElement } from 'lit';
import type OlMap from 'ol/Map.js';
import type { XvadLayerGroup } from '../map/layer-group.js';

/** Marks the layer groups whose elements have a panel over the map. */
const DOCKED = 'xvad:docked';
/** OpenLayers' zoom buttons. */
const CONTROLS_PX = 36;

/** A map lower than this has no room for both the winds and an open panel. */
const CRAMPED_PX = 420;
/** Nothing announces that the map has moved in the page without changing size. */
const POLL_MS = 400;

/** The ancestors that cut off what overflows them, through shadow roots too. */
function clippingAncestors(element: Element): Element[] {
  const parent = element.parentElement ?? (element.getRootNode() as ShadowRoot).host;
  if (!parent || parent === document.body) return [];
  return [...(getComputedStyle(parent).overflow === 'visible' ? [] : [parent]), ...clippingAncestors(parent)];
}

/**
 * Lays the panel over the map while it stays in its own element, where the page's styles and frameworks expect it.
 * Several panels on one map share its height.
 */
export class Dock implements ReactiveController {
  /** What the panel covers at the map's top, right, bottom and left. */
  padding = [0, 0, 0, 0];
  /** The width that plots can use. */
  plotWidth = 340;
  cramped = false;
  private timer?: ReturnType<typeof setInterval>;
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
    this.timer = setInterval(this.measure, POLL_MS);
    addEventListener('scroll', this.measure, { capture: true, passive: true });
  }

  hostDisconnected(): void {
    this.observer?.disconnect();
    clearInterval(this.timer);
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
    const cramped = area !== undefined && area.height > 0 && area.height < CRAMPED_PX;
    const plotWidth = frame.querySelector('.view')?.clientWidth || this.plotWidth;
    if (String(padding) === String(this.padding) && plotWidth === this.plotWidth && cramped === this.cramped) return;
    Object.assign(this, { padding, plotWidth, cramped });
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
    const top = area.top + Math.max(index, 0) * height;
    const clips = clippingAncestors(map.getTargetElement() ?? frame);
    // A box that holds the element but not the map would hide the panel, and only a fixed frame escapes it.
    const position = clippingAncestors(this.host).every((box) => clips.includes(box)) ? 'absolute' : 'fixed';
    const scale =
      frame.offsetWidth > 0
        ? Math.round((100 * frame.getBoundingClientRect().width) / frame.offsetWidth) / 100 || 1
        : 1;
    // The panel shows only where the map does.
    const hidden = clips
      .map((box) => box.getBoundingClientRect())
      .map((box) => [box.top - top, area.right - box.right, top + height - box.bottom, box.left - area.left])
      .reduce((most, sides) => most.map((side, i) => Math.max(side, sides[i])), [0, 0, 0, 0]);
    const px = (length: number): string => `${length / scale}px`;
    const place = (): void => {
      const [x, y] = this.offset.map(px);
      Object.assign(frame.style, {
        position,
        left: x,
        top: y,
        width: px(area.width),
        height: px(height),
        clipPath: `inset(${hidden.map(px).join(' ')})`,
      });
    };
    // Whatever the frame is positioned against, moving it by what is left puts it on the map.
    place();
    const now = frame.getBoundingClientRect();
    const [dx, dy] = [area.left - now.left, top - now.top];
    if (now.width === 0 || Math.abs(dx) + Math.abs(dy) < 0.5) return;
    this.offset = [this.offset[0] + dx, this.offset[1] + dy];
    place();
  }
}
