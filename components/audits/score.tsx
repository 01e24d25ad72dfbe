import { Badge } from "@/components/ui/badge";
import { ProgressBar } from "@/components/ui/progress-bar";
import { NO_VALUE } from "@/lib/format";

export function ScoreBar({ score, className }: { score: number; className?: string }) {
  return <ProgressBar label="Readiness score" value={score} max={100} className={className} />;
}

export function Score({ label, score }: { label: string; score: number | null }) {
  return (
    <div className="min-w-0">
      <p className="text-[13px] text-muted">{label}</p>
      <p className="mt-1 font-semibold text-4xl tabular-nums tracking-tight">
        {score ?? NO_VALUE}
        <span className="font-normal text-muted text-sm tracking-normal">
          {score === null ? " not measured" : " / 100"}
        </span>
      </p>
      {score !== null && <ScoreBar score={score} className="mt-2" />}
    </div>
  );
}

export function ScoreChange({ change }: { change: number }) {
  if (change === 0) return <Badge>No change</Badge>;
  return (
    <Badge tone={change > 0 ? "good" : "bad"} className="tabular-nums">
      {change > 0 ? "Up" : "Down"} {Math.abs(change)}
    </Badge>
  );
}
