import type { LargeInstance } from "../data/large-instance";
import type { Table } from "../table";
import { measureDetection } from "./detection";
import { measureGrowth } from "./growth";
import { measureJavaScript } from "./javascript";
import { measureKeywords } from "./keywords";
import { measureMemory } from "./memory";
import { measurePaging } from "./paging";
import { measureReports } from "./reports";
import { measureRollups } from "./rollups";
import { measurePages, measureRoutes } from "./routes";
import { measureStorage } from "./storage";
import { measureThroughput } from "./throughput";

export interface Options {
  scale: number;
  answers: string;
  labels: string;
}

/** These share one database, which is made once. */
export const LARGE_PARTS: Record<string, (instance: LargeInstance) => Promise<Table>> = {
  rollups: measureRollups,
  reports: measureReports,
  paging: measurePaging,
  routes: measureRoutes,
  pages: measurePages,
  javascript: measureJavaScript,
};

/** These make their own data. */
export const OTHER_PARTS: Record<string, (options: Options) => Promise<Table> | Table> = {
  growth: ({ scale }) => measureGrowth(scale),
  memory: ({ scale }) => measureMemory(scale),
  storage: ({ scale }) => measureStorage(scale),
  throughput: ({ scale }) => measureThroughput(scale),
  keywords: ({ scale }) => measureKeywords(scale),
  detection: ({ answers, labels }) => measureDetection(answers, labels),
};
