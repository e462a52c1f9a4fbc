// What the standard commands take. Those that take nothing are left out, since a host may replace them.
import type { MasonryDocument, Point, Source } from '../editor/api.js';
import type { HeatMap } from './heat/heat-values.js';

export type { HeatMap };

declare module '../editor/interfaces.js' {
  interface CommandArguments {
    'add-extension': { readonly id?: string };
    atlas: boolean;
    compare: Source;
    'delete-name': { readonly brick?: string; readonly parameter?: string };
    'edit-field': { readonly brick: string; readonly name: string };
    'edit-signature': { readonly brick?: string };
    follow: boolean;
    grow: { readonly brick?: string; readonly name?: string };
    'heat-map': HeatMap | null;
    'new-name': { readonly kind?: string; readonly group?: string };
    'new-procedure': { readonly type?: string; readonly group?: string };
    note: { readonly at?: Point };
    palette: { readonly category?: string };
    paste: { readonly at?: Point };
    place: MasonryDocument;
    'press-button': { readonly brick: string; readonly name: string };
    rename: { readonly brick?: string; readonly parameter?: string };
    search: string;
    shrink: { readonly brick?: string; readonly name?: string };
    'start-value': { readonly brick?: string };
    'switch-rule': { readonly rule: string; readonly on: boolean };
  }
}
