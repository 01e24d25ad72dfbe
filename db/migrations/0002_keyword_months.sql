CREATE TABLE "keyword_months" (
	"site_id" uuid NOT NULL,
	"month" date NOT NULL,
	"origin" text NOT NULL,
	"branded" boolean NOT NULL,
	"engine" text NOT NULL,
	"keyword_id" uuid NOT NULL,
	"checks_by_day" json NOT NULL,
	"cited_by_day" json NOT NULL
);
--> statement-breakpoint
ALTER TABLE "keyword_months" ADD CONSTRAINT "keyword_months_site_id_sites_id_fk" FOREIGN KEY ("site_id") REFERENCES "public"."sites"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "keyword_months" ADD CONSTRAINT "keyword_months_keyword_id_keywords_id_fk" FOREIGN KEY ("keyword_id") REFERENCES "public"."keywords"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "keyword_months_site_id_month_index" ON "keyword_months" USING btree ("site_id","month");--> statement-breakpoint
CREATE INDEX "keyword_months_keyword_id_index" ON "keyword_months" USING btree ("keyword_id");--> statement-breakpoint
INSERT INTO "keyword_months"
	SELECT site_id, month, origin, branded, engine, keyword_id,
		to_json(array_agg(checks ORDER BY nth)), to_json(array_agg(cited ORDER BY nth))
	FROM (
		SELECT site_id, month, origin, branded, engine, keyword_id, nth,
			coalesce(sum(checks) FILTER (WHERE day = month + nth), 0) AS checks,
			coalesce(sum(cited) FILTER (WHERE day = month + nth), 0) AS cited
		FROM "keyword_trends",
			LATERAL (SELECT day - extract(day FROM day)::int + 1 AS month) AS first_day,
			generate_series(0, 30) AS nth
		WHERE checks > 0
		GROUP BY site_id, month, origin, branded, engine, keyword_id, nth) AS days
	GROUP BY site_id, month, origin, branded, engine, keyword_id;
