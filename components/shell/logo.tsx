export function Logo() {
  return (
    <span className="inline-flex items-center gap-2 font-semibold text-[15px] tracking-tight">
      {/* next/image cannot improve an SVG, and would add a script to every page. */}
      <img src="/icon.svg" alt="" width={22} height={22} />
      Citegauge
    </span>
  );
}
