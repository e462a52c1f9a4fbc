/** What the stage is made of. */
export const MARKUP = `
<div class="buttons">
  <button type="button" class="run primary"><svg viewBox="0 0 20 20" aria-hidden="true"><path d="M6 4l10 6-10 6z" /></svg>Run</button>
  <button type="button" class="step"><svg viewBox="0 0 20 20" aria-hidden="true"><path d="M5 5l7 5-7 5zM15 5v10" /></svg>Step</button>
  <button type="button" class="stop"><svg viewBox="0 0 20 20" aria-hidden="true"><path d="M5 5h10v10H5z" /></svg>Stop</button>
</div>
<div class="paper">
  <canvas class="drawing" width="800" height="800" role="img" aria-label="What the turtle has drawn"></canvas>
  <svg class="sprite" viewBox="-170 -170 340 340" aria-hidden="true">
    <path d="M-7-6 7 7M7-6-7 7M0-10V-9" stroke="#a5e0a0" stroke-width="5" stroke-linecap="round" />
    <ellipse rx="6.5" ry="8" fill="#2f9461" stroke="#a5e0a0" />
  </svg>
</div>
<p class="status" role="status"></p>
<div class="printed" tabindex="0" role="log" aria-label="Output"><div class="output"></div></div>
<details class="listing">
  <summary>JavaScript</summary>
  <pre class="code" tabindex="0"></pre>
</details>
`;
