// JavaScript, because the installed package reads it as it starts.

const toHeaders = (headers) => Object.entries(headers).map(([key, value]) => ({ key, value }));

const EVERY_RESPONSE = toHeaders({
  "x-content-type-options": "nosniff",
  "x-frame-options": "DENY",
  // Addresses can hold one-time tokens, and answers link to other sites.
  "referrer-policy": "same-origin",
  "permissions-policy": "camera=(), geolocation=(), microphone=(), payment=(), usb=()",
  // Browsers heed it only over HTTPS.
  "strict-transport-security": "max-age=31536000",
});

// Pages get their policy from proxy.ts.
const NOT_A_PAGE = toHeaders({
  "content-security-policy": "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'",
});

/** @type {import("next").NextConfig} */
const config = {
  agentRules: false,
  poweredByHeader: false,
  // `npm test` runs tsc as a stage of its own.
  typescript: { ignoreBuildErrors: true },
  serverExternalPackages: ["pg", "pg-boss", "pino", "@neondatabase/serverless"],
  turbopack: { root: import.meta.dirname },
  experimental: {
    agentUpgrade: false,
    // Nothing reads them, and the package leaves them out.
    turbopackSourceMaps: false,
  },
  headers: () => [
    { source: "/:path*", headers: EVERY_RESPONSE },
    { source: "/api/:path+", headers: NOT_A_PAGE },
  ],
};

export default config;
