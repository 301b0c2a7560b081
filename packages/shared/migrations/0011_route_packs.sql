CREATE TABLE "route_packs" (
	"track_id" uuid PRIMARY KEY NOT NULL,
	"day_ends_at" timestamp (3) with time zone NOT NULL,
	"last_at" timestamp (3) with time zone NOT NULL,
	"ages_ms" integer[] NOT NULL,
	"latitudes" double precision[] NOT NULL,
	"longitudes" double precision[] NOT NULL,
	"accuracies_meters" double precision[] NOT NULL
);
--> statement-breakpoint
ALTER TABLE "tracks" ADD COLUMN "is_packed" boolean DEFAULT false NOT NULL;--> statement-breakpoint
CREATE INDEX "route_packs_day_ends_at" ON "route_packs" USING btree ("day_ends_at");--> statement-breakpoint
CREATE VIEW "public"."route_points" AS (select track_id, recorded_at, latitude, longitude, accuracy_meters from track_points
  union all
  select track_id, (last_at - age_ms * interval '1 millisecond')::timestamptz(3), latitude, longitude, accuracy_meters
  from route_packs, unnest(ages_ms, latitudes, longitudes, accuracies_meters) as point(age_ms, latitude, longitude, accuracy_meters));