/* global noise, pick */
/* exported generatePicture, generatePhoto */

/** A landscape, as the URL of an SVG image. */
function generatePicture(seed, width, height) {
  const hue = pick([205, 225, 255, 285, 170, 195], seed, 0);
  const ridge = (depth) => {
    const peaks = Array.from({ length: 7 }, (_, step) => {
      const y = 0.36 + depth * 0.15 + noise(seed, depth, step) * (0.24 - depth * 0.04);
      return `${(step * width) / 6},${Math.round(y * height)}`;
    });
    const fill = `hsl(${hue} 38% ${62 - depth * 14}%)`;
    return `<polygon points="0,${height} ${peaks.join(' ')} ${width},${height}" fill="${fill}"/>`;
  };
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">
    <linearGradient id="sky" x2="0" y2="0.65">
      <stop stop-color="hsl(${hue} 70% 68%)"/>
      <stop offset="1" stop-color="hsl(${pick([15, 30, 45, 345], seed, 1)} 95% 84%)"/>
    </linearGradient>
    <rect width="100%" height="100%" fill="url(#sky)"/>
    <circle cx="${15 + noise(seed, 2) * 70}%" cy="${20 + noise(seed, 3) * 18}%" r="7%" fill="#fffbe8"/>
    ${[0, 1, 2, 3].map(ridge).join('')}
  </svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

function generatePhoto(id) {
  const subject = pick(['Ridge', 'Valley', 'Pass', 'Summit', 'Foothills'], id, 4);
  const light = pick(['at dawn', 'at dusk', 'in haze', 'after rain'], id, 5);
  return { id, title: `${subject} ${light}`, url: generatePicture(id, 320, 320) };
}
