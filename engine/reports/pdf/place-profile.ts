import type { Profile } from '../../path/types.ts';
import { PALETTES } from '../palette.ts';
import { drawProfile } from '../profile/draw-profile.ts';
import { STANDARD_VIEW } from '../profile/profile-svg.ts';
import type { DrawOptions } from '../profile/scene.ts';
import { svgRoot } from '../svg.ts';
import { placeSvg } from './place-svg.ts';
import type { Pdf } from './state.ts';
import { spelledOut } from './text.ts';

/** Points to a pixel of the drawing, which brings its labels to the size of a table's text. */
const SCALE = 0.66;

export function placeProfile(
  pdf: Pdf,
  profile: Profile,
  box: { x: number; y: number; width: number; height: number },
  options: Pick<DrawOptions, 'units' | 'marks'>,
): void {
  const [width, height] = [box.width / SCALE, box.height / SCALE];
  const names: Profile['names'] = [spelledOut(pdf, profile.names[0]), spelledOut(pdf, profile.names[1])];
  const { node } = drawProfile(
    { ...profile, names },
    {
      ...STANDARD_VIEW,
      ...options,
      width,
      height,
      palette: PALETTES.light,
    },
  );
  placeSvg(pdf, svgRoot(width, height, {}, node), box);
}
