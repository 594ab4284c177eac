//! Short lists of English words, in lower case.

/// Words with a space between them, which is the smallest way to hold them in wasm.
#[derive(Clone, Copy)]
pub struct List(pub &'static str);

impl List {
    pub fn has(self, word: &str) -> bool {
        let mut entries = self.0.as_bytes().split(|&byte| byte == b' ');
        entries.any(|entry| entry.eq_ignore_ascii_case(word.as_bytes()))
    }
}

/// Abbreviations that come before what they belong to, and so end no sentence.
pub const TITLES: List = List(
    "mr mrs ms mx messrs mme mlle dr drs prof profs rev fr hon pres gov sen sens rep reps gen lt col maj capt \
     cmdr adm sgt cpl pvt brig supt insp det atty amb msgr mt ft st ste vs v cf viz eg ie e.g i.e attn approx esp \
     incl a.k.a p.s ps",
);

/// Abbreviations that may end a sentence.
pub const ABBREVIATIONS: List = List(
    "etc inc corp co ltd llc bros jr sr esq al ave blvd rd hwy dept univ assn govt est ph.d m.sc b.sc d.phil \
     mon tue tues thu thur thurs fri lb lbs oz yr yrs hr hrs mins sq \
     ed eds ibid op cit trans misc tel ala ariz calif colo conn fla ga kan ky md mich minn neb nev okla tenn va vt \
     wis wyo",
);

/// Words that are abbreviations only before a number.
pub const BEFORE_NUMBERS: List = List(
    "no nos p pp vol vols ch chap sec sect art fig figs eq eqs ex ext para ref apt pt c ca b d m r div mar sat sun wed",
);

/// Nouns after which a single letter is a label, and no initial.
pub const LABELLED: List = List(
    "plan option vitamin type grade class group section part appendix exhibit figure table model point letter \
     category level size room gate hepatitis series schedule team phase war",
);

/// Words that have a capital only where they start a sentence or stand in a title.
pub const STARTERS: List = List(
    "the a an this that these those there here it its he she we they you his her our their my your what who why how \
     when where which while if as but and or so yet however also then thus now in on at for from with by to of after \
     before since because although though not no yes do does did is are was were have has had can could would should \
     please let thank thanks all some many most any each every both one other such just very i'm i've i'll i'd it's \
     that's there's he's she's we're they're you're don't",
);

/// Words that start sentences often, but names too (`USA Today`), so that they count only after a stop.
pub const OPENERS: List = List(
    "nobody nothing none everyone everybody everything someone somebody something anyone people today yesterday \
     tomorrow later next still soon meanwhile instead sometimes perhaps maybe only even once until unless during \
     despite two several few neither never",
);

pub const MONTHS: List = List("jan feb apr jun jul aug sep sept oct nov dec");

/// Verbs that report the quotation before them.
pub const SAYING: List = List(
    "said says asked asks replied cried shouted yelled exclaimed whispered muttered called added answered demanded \
     wondered screamed snapped continued inquired",
);

/// Bound prefixes, which keep their hyphen.
pub const PREFIXES: List = List(
    "anti arch bi co counter cross cyber de e eco ex extra hyper inter intra macro mega micro mid mini mis multi \
     neo non over pan post pre pro pseudo psycho quasi re semi socio sub super trans tri ultra un uni vice",
);

pub const DOMAINS: List = List(
    "com org net edu gov mil int info biz io dev app ai co uk us ca au de fr cn jp ru eu nz ch nl tv ly rs \
     htm html php pdf doc docx xls xlsx ppt txt url csv jpg jpeg png gif svg zip exe js py md json xml",
);
