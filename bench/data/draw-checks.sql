-- Draws the checks of the sites in the temporary table `plans`, with texts from the temporary table `texts`.
select setseed(0.5);

create temporary table asked on commit drop as
  select site_id, q, q % keywords as k, md5(site_id || 'q' || q)::uuid as query_id,
    md5(site_id || 'k' || q % keywords)::uuid as keyword_id, 0.7 * random() as rate
  from plans, generate_series(0, queries - 1) q;

analyze plans, texts, asked;

insert into topics (id, site_id, name)
  select distinct md5(site_id || 't' || k % 4)::uuid, site_id, 'Topic ' || k % 4 from asked;
insert into keywords (id, site_id, text, source, topic_id)
  select distinct keyword_id, site_id, 'tools for task ' || k, 'typed', md5(site_id || 't' || k % 4)::uuid from asked;
insert into queries (id, site_id, keyword_id, text, source, branded)
  select query_id, site_id, keyword_id, 'What are the best tools for task ' || k || ', case ' || q || '?', 'typed', false
  from asked;

create temporary table days on commit drop as
  select plans.*, age, last_day - age as day, uuidv7(-age * interval '1 day') as run_id
  from plans, generate_series(0, days - 1, days_between_runs) age;

analyze days;

insert into runs (id, site_id, origin, trigger, status, engines, samples, created_at, ended_at)
  select run_id, site_id, 'api', 'schedule', 'finished', (select jsonb_agg(distinct engine) from texts), samples,
    day::timestamp at time zone 'UTC', day::timestamp at time zone 'UTC' + interval '10 minutes'
  from days;

-- In order of day, so that the sites' rows lie among each other as they would after real runs.
create temporary table drawn on commit drop as
  select uuidv7(-age * interval '1 day') as id, *, row_number() over () as n,
    not failed and luck < rate as cited, not failed and random() < 0.85 as searched,
    engine || '-model-' || (age + 20 * e) / 150 as model_pin
  from (
    select site_id, run_id, keyword_id, query_id, q, k, rate, day, age, engine, e::int, sample, samples,
      with_evidence, age < full_text_days as is_full, random() as luck, random() < 0.01 as failed
    from days join asked using (site_id), generate_series(1, samples) sample,
      (select engine, row_number() over () as e from (select distinct engine from texts order by 1) named) engines
    order by day, site_id, q, e, sample) planned;

analyze drawn, competitors;

insert into ai_citation_checks (id, site_id, run_id, keyword_id, query_id, engine, sample, purpose, origin, branded, day,
    status, failure_code, failure_message, evidence_id, model_pin, prompt_version, searched, cost_usd, detector_version,
    mention_type, source_type, citation_confidence, position, near_miss, doubtful_at)
  select id, site_id, run_id, keyword_id, query_id, engine, sample, 'tracked', 'api', false, day,
    case when failed then 'failed' else 'completed' end, case when failed then 'timeout' end,
    case when failed then 'The engine did not answer in time.' end, case when with_evidence then id end,
    model_pin, 'v1.0', case when not failed then searched end, case when not failed then 0.01 + n % 20 * 0.001 end,
    case when not failed then current_setting('bench.detector_version') end,
    case when failed then null when not cited then 'absent' when luck < 0.03 * rate then 'negative'
      when luck < 0.35 * rate then 'recommended' when luck < 0.5 * rate then 'compared' else 'mentioned' end,
    case when failed then null when not cited then 'not_found' when searched and n % 3 = 0 then 'url_cited'
      else 'brand_memory' end,
    case when cited then 0.875 when not failed then 0 end, case when cited then floor(random() * 64) / 64 end,
    case when not failed then searched and luck > 0.92 end, case when cited and n % 50 = 0 then 0.7 end
  from drawn;

insert into competitor_mentions (check_id, competitor_id, mention_type, source_type, position)
  select drawn.id, rival.id, case when random() < 0.25 then 'recommended' else 'mentioned' end, 'brand_memory',
    floor(random() * 64) / 64
  from drawn join (select *, row_number() over (partition by site_id order by id) as rank from competitors) rival
    on rival.site_id = drawn.site_id and random() < 0.7 - 0.1 * ((rank + k) % 5)
  where not failed;

-- About seven pages an answer. Most come from eight that the query and engine favour, which shift every month,
-- and the rest from a tail of 200 for the keyword, which is new every month.
create temporary table pages on commit drop as
  select k, p, host, host || '/guides/best-tools-for-task-' || k || '-' || left(md5(k || '-' || p), 12) as page
  from (select distinct k from asked) keywords, generate_series(0, 100 + 200 * (select max(days) / 30 + 1 from plans)) p,
    lateral (select abs(hashtext(k || '-' || p)) as hash) hashed,
    lateral (select case when p % 10 = 0
      then (select array_agg(domain order by domain) from (select distinct domain from competitors) rivals)[hash % 5 + 1]
      else 'site' || floor(3000 ^ (hash / 2147483648.0::float8)) || '.example' end as host) placed;

analyze pages;

create temporary table cited on commit drop as
  select n, array_agg(distinct host) as hosts, array_agg(distinct page) as pages
  from (
    select n, k, case when draw <= 6 then (age / 30 + q % 5 * 3 + e * 5 + floor(random() * 8)::int) % 100
      else 100 + age / 30 * 200 + floor(random() * 200)::int end as p
    from drawn, generate_series(1, 8 + n % 2) draw where searched and with_evidence) draws
  join pages using (k, p) group by n;

analyze cited;

insert into answer_sources (check_id, site_id, hosts, domains, pages, retrieved_pages, searches)
  select drawn.id, site_id, hosts || own_hosts, hosts || own_hosts, pages || own_pages,
    case when luck > 0.92 then array[own_page] else '{}' end,
    array['best tools for task ' || k || ' case ' || q || ' wording ' || floor(30 ^ random())]
  from drawn join cited using (n) join sites on sites.id = site_id,
    lateral (select domain || '/features/task-' || k as own_page, drawn.cited and n % 3 = 0 as is_cited) own,
    lateral (select case when is_cited then array[domain] end as own_hosts,
      case when is_cited then array[own_page] end as own_pages) added
  order by n;

analyze answer_sources;

insert into evidence (id, site_id, check_id, signal_id, origin, call_key, attempt, n, engine, model_requested, model_pin,
    pin_source, prompt_version, prompt, finish, http_status, error_class, response_full, raw_body, cited_urls,
    cited_domains, retrieved_urls, search_queries, searched, input_tokens, output_tokens, cost_usd, latency_ms, created_at)
  select id, drawn.site_id, id, 'citation', 'api', id || ':1', 1, samples, drawn.engine, model_pin, model_pin,
    'response', 'v1.0', 'What are the best tools for task ' || k || ', case ' || q || '?',
    case when failed then 'error' else 'complete' end, case when not failed then 200 end, case when failed then 'timeout' end,
    case when failed then '' when is_full then answer else opening end, case when is_full and not failed then body end,
    case when is_full then to_jsonb(array(select 'https://' || page from unnest(pages) page)) else '[]' end, '[]',
    case when is_full then to_jsonb(array(select 'https://' || page || '/more' from unnest(pages) page)) else '[]' end,
    to_jsonb(searches), searched, 4000, 800, 0.02, 9000,
    drawn.day::timestamp at time zone 'UTC' + n % 1000000 * interval '100 microseconds'
  from drawn join texts on texts.engine = drawn.engine and texts.variant = n % (select max(variant) + 1 from texts)
    left join answer_sources on check_id = id
  where with_evidence order by n;

insert into call_claims (call_key, attempt, engine, created_at)
  select id || ':1', 1, engine, day from drawn where is_full;

insert into stale_days select site_id, day from days;
